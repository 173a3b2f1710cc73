import { buildCall, placedAt, requireCondition, sameName, type Expr, type Span } from '@gemline/expr/internal';
import { computed, contains, readsOnly, type Computed } from '../relations/columns';
import { allOf, termsOf } from '../relations/conditions';
import { extended, joined, type Relation } from '../relations/relation';
import { isSubquery } from '../relations/subquery';
import { outerColumns, outputNames } from '../relations/walk';
import { mapSubqueries, SubqueryJoiner, whereHolds } from '../rewrite/subqueries';
import { invalidQuery, Untranslatable } from '../syntax/problems';
import type { JoinAst, JoinType } from '../syntax/query-ast';
import { bindExpression } from './bind-expression';
import type { Environment } from './environment';
import { ambiguous, learnColumn, requireKnownColumns, unknownColumn, visible, type From, type Named } from './names';

/** A subquery in the condition of an outer join is joined to the side that it reads. */
function joinOn(type: JoinType, left: Relation, right: Relation, condition: Expr): Relation {
  if (!contains(condition, isSubquery)) return joined(type, left, right, termsOf(condition));
  if (type === 'inner') return whereHolds(joined(type, left, right), condition);
  const sides = [left, right].map((side) => ({ names: outputNames(side), joiner: new SubqueryJoiner(side) }));
  const resolved = mapSubqueries(condition, (part) => {
    const side = sides.find(({ names }) => readsOnly(part, names));
    if (!side) throw new Untranslatable('A subquery that reads both sides of an outer join', part.span);
    return side.joiner.resolve(part);
  });
  return joined(type, sides[0].joiner.relation, sides[1].joiner.relation, termsOf(resolved));
}

function usingKey(side: From, name: string, span: Span): Named {
  const [key, other] = visible(side).filter((named) => sameName(named.name, name));
  if (other) throw ambiguous(name, span);
  if (key) return key;
  learnColumn(side, [], name, span);
  throw unknownColumn([name], visible(side), span);
}

/** Each key appears once and first. Those of the two sides can still be named with their tables. */
function joinUsing(
  { type, span }: JoinAst,
  names: readonly string[],
  left: From,
  right: From,
  environment: Environment,
): From {
  const call = (name: string, [first, second]: readonly Named[]): Expr =>
    placedAt(
      () => span,
      () => buildCall(name, [first.column, second.column], environment.catalog.semantics),
    );
  const pairs = names.map((name) => [usingKey(left, name, span), usingKey(right, name, span)]);
  const relation = joined(
    type,
    left.relation,
    right.relation,
    pairs.map((pair) => call('=', pair)),
  );
  const merged: Computed[] = type === 'full' ? pairs.map((pair) => computed(pair[0].name, call('coalesce', pair))) : [];
  const keys = pairs.map((pair, index): Named =>
    type === 'full'
      ? { name: pair[0].name, qualifier: [], column: merged[index].column }
      : pair[type === 'right' ? 1 : 0],
  );
  const sides = type === 'semi' || type === 'anti' ? [left] : [left, right];
  const others = sides.flatMap((side) => side.names).filter((named) => !keys.includes(named));
  return {
    relation: extended(relation, merged),
    names: [...keys, ...others.map((named) => (pairs.flat().includes(named) ? { ...named, isHidden: true } : named))],
    open: sides.flatMap(({ open }) => open),
  };
}

/** `ties` are those of a lateral subquery on the right. */
export function bindJoin(
  ast: JoinAst,
  left: From,
  right: From,
  environment: Environment,
  ties: readonly Expr[] = [],
): From {
  const { type, on, span } = ast;
  const both: From = {
    relation: left.relation,
    names: [...left.names, ...right.names],
    open: [...left.open, ...right.open],
  };
  const optional = { inner: [], right: [left], full: [left, right] }[type as string] ?? [right];
  if (environment.outer && optional.some(({ relation }) => outerColumns(relation).length > 0))
    throw invalidQuery('Spark lets only the kept side of an outer join read the query around it.', span);
  if (ast.isNatural) requireKnownColumns(both, 'A natural join', span);
  const shared = (): string[] =>
    visible(left)
      .map(({ name }) => name)
      .filter((name) => visible(right).some((other) => sameName(other.name, name)));
  const using = ast.isNatural ? shared() : ast.using;
  if (using) return joinUsing(ast, using, left, right, environment);
  const terms = [
    ...ties,
    ...(on ? [requireCondition(bindExpression(on, { name: 'ON', from: both }, environment))] : []),
  ];
  const relation =
    terms.length > 0
      ? joinOn(type, left.relation, right.relation, allOf(terms))
      : joined(type, left.relation, right.relation);
  return { ...(type === 'semi' || type === 'anti' ? left : both), relation };
}
