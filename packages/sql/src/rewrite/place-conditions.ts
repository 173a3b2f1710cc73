// Puts each condition right below the tables that it reads, and orders inner joins so that each has a key.
import type { Expr } from '@gemline/expr/internal';
import { isVolatile, readsAny, readsOnly } from '../relations/columns';
import { equalityOf } from '../relations/conditions';
import { filtered, joined, type Join, type Relation } from '../relations/relation';
import { mapInputs, outputNames } from '../relations/walk';

/** One of the tables that a run of inner joins brings together. */
interface Part {
  readonly relation: Relation;
  readonly names: ReadonlySet<string>;
  readonly isFiltered: boolean;
}

function split(terms: readonly Expr[], test: (term: Expr) => boolean): [matching: Expr[], others: Expr[]] {
  return [terms.filter(test), terms.filter((term) => !test(term))];
}

function isMovable(relation: Relation): boolean {
  if (relation.kind === 'filter') return !relation.terms.some(isVolatile);
  return relation.kind === 'join' && relation.type === 'inner' && !relation.terms.some(isVolatile);
}

function gather(relation: Relation, tables: Relation[], terms: Expr[]): void {
  if (!isMovable(relation)) tables.push(relation);
  else if (relation.kind === 'filter') gather(relation.input, tables, terms);
  else if (relation.kind === 'join') for (const side of [relation.left, relation.right]) gather(side, tables, terms);
  if (isMovable(relation) && 'terms' in relation) terms.push(...relation.terms);
}

/** A table that a key leads to, and of those one that removes rows. Otherwise as written. */
function nextPart(parts: readonly Part[], joinedNames: ReadonlySet<string>, terms: readonly Expr[]): Part {
  const keyed = parts.filter(({ names }) => terms.some((term) => equalityOf(term, joinedNames, names)));
  const isTied = ({ names }: Part): boolean =>
    terms.some((term) => readsAny(term, names) && readsOnly(term, new Set([...joinedNames, ...names])));
  return keyed.find(({ isFiltered }) => isFiltered) ?? keyed[0] ?? parts.find(isTied) ?? parts[0];
}

class Placer {
  private readonly done = new Map<Relation, Relation>();

  place(relation: Relation, terms: readonly Expr[] = []): Relation {
    if (isMovable(relation)) return this.innerJoins(relation, terms);
    if (relation.kind === 'join' && relation.type !== 'inner' && relation.type !== 'full')
      return this.oneSided(relation, terms);
    const placed = this.done.get(relation) ?? mapInputs(relation, (input) => this.place(input));
    this.done.set(relation, placed);
    return filtered(placed, terms);
  }

  /** A condition from below moves to the side that keeps its rows, and one of the join's own to the other. */
  private oneSided(join: Join, terms: readonly Expr[]): Relation {
    const [kept, other] = join.type === 'right' ? (['right', 'left'] as const) : (['left', 'right'] as const);
    const [keptNames, otherNames] = [outputNames(join[kept]), outputNames(join[other])];
    const [onKept, below] = split(terms, (term) => readsOnly(term, keptNames));
    const [onOther, own] = split(
      join.terms,
      (term) => !isVolatile(term) && readsAny(term, otherNames) && readsOnly(term, otherNames),
    );
    return filtered(
      { ...join, [kept]: this.place(join[kept], onKept), [other]: this.place(join[other], onOther), terms: own },
      below,
    );
  }

  private innerJoins(relation: Relation, given: readonly Expr[]): Relation {
    const tables: Relation[] = [];
    let terms: Expr[] = [];
    gather(relation, tables, terms);
    terms.push(...given);
    const take = (names: ReadonlySet<string>): Expr[] => {
      const [taken, others] = split(terms, (term) => readsOnly(term, names));
      terms = others;
      return taken;
    };
    const [first, ...parts] = tables.map((table): Part => {
      const names = outputNames(table);
      const own = take(names);
      return { relation: this.place(table, own), names, isFiltered: own.length > 0 };
    });
    const names = new Set(first.names);
    let result = first.relation;
    while (parts.length > 0) {
      const [part] = parts.splice(parts.indexOf(nextPart(parts, names, terms)), 1);
      for (const name of part.names) names.add(name);
      result = joined('inner', result, part.relation, take(names));
    }
    return filtered(result, terms);
  }
}

export function placeConditions(relation: Relation): Relation {
  return new Placer().place(relation);
}
