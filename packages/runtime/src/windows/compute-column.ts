import { descendantsOf, type Expr } from '@gemline/expr';
import type { Column, Table } from '../columns/column';
import { evaluate } from '../evaluate/evaluate';
import { runWindow } from './run-window';
import { rememberColumn, type ComputeContext } from '../compute/compute-scalar';

/** Any expression of a projection. Throws `RowError` or `UnsupportedError`. */
export function computeColumn(expr: Expr, table: Table, context: ComputeContext): Column {
  return rememberColumn(expr, table, context, () => {
    if (expr.kind === 'window') return runWindow(expr, table, context).column;
    const windows = descendantsOf(expr).filter((node) => node.kind === 'window');
    const precomputed = new Map<Expr, Column>(windows.map((window) => [window, computeColumn(window, table, context)]));
    return evaluate(expr, table, { environment: context.environment, precomputed });
  });
}
