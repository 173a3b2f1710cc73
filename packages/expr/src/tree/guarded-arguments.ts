import { isConstant } from './walk';
import type { AggregateExpr, Expr } from './expr';

export function onlyWhen(condition: Expr, expr: Expr): Expr {
  return { kind: 'case', type: expr.type, branches: [{ when: condition, then: expr }] };
}

/**
 * In an Aggregate, an argument is computed only for the rows that pass FILTER, so it cannot fail on the others. Over a
 * window, for a constant and with DISTINCT, Spark computes them all. Gives the call itself if there is nothing to guard.
 */
export function withGuardedArguments(call: AggregateExpr): AggregateExpr {
  const { filter, distinct, args } = call;
  const isComputed = (arg: Expr): boolean => arg.kind !== 'column' && !isConstant(arg);
  if (!filter || distinct || !args.some(isComputed)) return call;
  return { ...call, args: args.map((arg) => (isComputed(arg) ? onlyWhen(filter, arg) : arg)) };
}
