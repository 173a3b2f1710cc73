import { semanticsIn, type Expr } from '@gemline/expr/internal';
import type { Column, Table } from './columns';
import { evaluate as evaluateIn, type EvaluationContext } from './evaluate/evaluate';
import type { Environment } from './kernels/define/kernel';

/** The released `evaluate` asks only for a time zone, where the package works with `Semantics`. */
export function evaluate(
  expr: Expr,
  table: Table,
  {
    environment,
    ...context
  }: Omit<EvaluationContext, 'environment'> & { readonly environment: Pick<Environment, 'timeZone' | 'now'> },
): Column {
  return evaluateIn(expr, table, { ...context, environment: { ...semanticsIn(environment.timeZone), ...environment } });
}
