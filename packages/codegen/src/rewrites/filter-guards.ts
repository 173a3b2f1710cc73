import { findFunction, mapChildren, withGuardedArguments, type Expr } from '@gemline/expr';

/** The other aggregates of one argument pass over a null, as they do over a row that fails the filter. */
const TAKE_NULLS: readonly unknown[] = ['first', 'last', 'any_value'];

/**
 * Whether Spark computes an argument for the rows that fail FILTER depends on its plan: it does for one that occurs
 * twice, as inside `avg`. So `avg(a / b) FILTER (WHERE b > 0)` is written `avg(CASE WHEN b > 0 THEN a / b END)`.
 */
export function withFilterGuards(expr: Expr): Expr {
  if (expr.kind !== 'aggregate') return mapChildren(expr, withFilterGuards);
  const guarded = expr.reason === undefined ? withGuardedArguments(expr) : expr;
  const needsFilter = guarded === expr || expr.args.length > 1 || TAKE_NULLS.includes(findFunction(expr.name)?.name);
  return needsFilter ? guarded : { ...guarded, filter: undefined };
}
