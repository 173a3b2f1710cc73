import type { Expr } from '@gemline/expr/internal';
import { readsAny } from '../relations/columns';
import { filtered, type Relation } from '../relations/relation';
import { expressionsOf, nodesOf } from '../relations/walk';

/** A subquery without the conditions that read the outer query. */
export interface Pulled {
  readonly relation: Relation;
  readonly terms: readonly Expr[];
}

export function isCorrelated(relation: Relation, parameters: ReadonlySet<string>): boolean {
  return nodesOf(relation)
    .flatMap(expressionsOf)
    .some((expr) => readsAny(expr, parameters));
}

/** Undefined unless all that reads the outer query are conditions that can be tested last. */
export function pullUp(relation: Relation, parameters: ReadonlySet<string>): Pulled | undefined {
  if (!isCorrelated(relation, parameters)) return { relation, terms: [] };
  const isOuter = (expr: Expr): boolean => readsAny(expr, parameters);
  if (relation.kind === 'join') {
    const [left, right] = [relation.left, relation.right].map((side) => pullUp(side, parameters));
    if (!left || !right) return undefined;
    const own = relation.terms.filter(isOuter);
    const keepsRight = relation.type === 'right' || relation.type === 'full';
    if (relation.type !== 'inner' && (keepsRight || own.length + right.terms.length > 0)) return undefined;
    const terms = relation.terms.filter((term) => !isOuter(term));
    return {
      relation: { ...relation, left: left.relation, right: right.relation, terms },
      terms: [...left.terms, ...right.terms, ...own],
    };
  }
  if (!('input' in relation)) return undefined;
  const input = pullUp(relation.input, parameters);
  if (!input) return undefined;
  switch (relation.kind) {
    case 'filter':
      return {
        relation: filtered(
          input.relation,
          relation.terms.filter((term) => !isOuter(term)),
        ),
        terms: [...input.terms, ...relation.terms.filter(isOuter)],
      };
    case 'named':
    case 'sort':
    case 'repartition':
      return input;
    case 'extend':
    case 'generate':
      return expressionsOf(relation).some(isOuter)
        ? undefined
        : { ...input, relation: { ...relation, input: input.relation } };
    default:
      return undefined;
  }
}
