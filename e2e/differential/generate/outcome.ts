import { childrenOf, descendantsOf, foldConstant, UnsupportedError, type Expr } from '@gemline/expr';
import { evaluate, formatCells, RowError, type Column, type Table } from '@gemline/runtime';

/** What the preview makes of something generated. It is `unusable` if there is nothing fixed to compare with Spark. */
export type Outcome = 'values' | 'fails' | 'refused' | 'unusable';

const LONGEST_CELL = 400;

/** As in `CAST(word AS boolean) AND false`, which fails on a local table, and is simplified to false over a file. */
function dependsOnOptimizer(expr: Expr, timeZone: string, compute: (expr: Expr) => Column): boolean {
  const children = childrenOf(expr).filter(({ kind }) => kind !== 'lambda');
  const constants = children.map((child) => foldConstant(child, timeZone)?.value);
  if (!constants.some((value) => value === null || typeof value === 'boolean')) return false;
  try {
    children.forEach(compute);
    return false;
  } catch {
    return true;
  }
}

export function outcomeOf(expr: Expr, table: Table, timeZone: string): Outcome {
  const compute = (part: Expr): Column => evaluate(part, table, { environment: { timeZone, now: 0n } });
  // Without a row, whether a constant's failure is reached depends on Spark's plan.
  if (table.rowCount === 0 && descendantsOf(expr).some(({ kind }) => kind === 'literal')) return 'unusable';
  const readsTheClock = expr.kind === 'call' && expr.name === 'unix_timestamp' && expr.args.length === 0;
  try {
    const format = formatCells(compute(expr), timeZone);
    const isHuge = [...Array(table.rowCount).keys()].some((row) => (format(row)?.length ?? 0) > LONGEST_CELL);
    return isHuge || readsTheClock || dependsOnOptimizer(expr, timeZone, compute) ? 'unusable' : 'values';
  } catch (error) {
    if (error instanceof RowError) return error.code === 'limit-exceeded' ? 'unusable' : 'fails';
    if (error instanceof UnsupportedError) return 'unusable';
    throw error;
  }
}
