import { descendantsOf, sameType, type DataType, type Expr, type Value } from '@gemline/expr';
import { contentKey } from '../cache/content-key';
import type { ResultCache } from '../cache/result-cache';
import { storageOf } from '../cache/storage-size';
import { cellReader, columnNamed, type Column, type Table } from '../columns';
import { evaluate } from '../evaluate/evaluate';
import type { Environment } from '../kernels/define/kernel';

export interface ComputeContext {
  readonly environment: Environment;
  readonly cache: ResultCache;
}

export function namesRead(expr: Expr): string[] {
  return [...new Set(descendantsOf(expr).flatMap((node) => (node.kind === 'column' ? [node.name] : [])))];
}

/**
 * An expression's column is cached by the columns that it reads, not by their table. It therefore outlives an edit to
 * any other column, and so does a sort by it.
 */
export function rememberColumn(
  expr: Expr,
  table: Table,
  { cache, environment }: ComputeContext,
  compute: () => Column,
): Column {
  if (expr.kind === 'column') return columnNamed(table, expr.name);
  const inputs = namesRead(expr).map((name) => cache.idOf(columnNamed(table, name)));
  return cache.remember(contentKey(['column', expr, inputs, table.rowCount], [expr], environment), compute, storageOf);
}

/** An expression without window calls. Throws `RowError` or `UnsupportedError`. */
export function computeScalar(expr: Expr, table: Table, context: ComputeContext): Column {
  return rememberColumn(expr, table, context, () => evaluate(expr, table, { environment: context.environment }));
}

export function computeConstant(expr: Expr, environment: Environment): Value {
  return cellReader(evaluate(expr, { schema: [], columns: [], rowCount: 1 }, { environment }))(0);
}

/** Computes an expression over one column, which `build` is given a reference to. */
export function deriveColumn(column: Column, build: (operand: Expr) => Expr, environment: Environment): Column {
  const field = { name: 'operand', type: column.type };
  const table = { schema: [field], columns: [column], rowCount: column.length };
  return evaluate(build({ kind: 'column', ...field }), table, { environment });
}

/** The cast that Spark adds by itself to widen a column. */
export function widenColumn(column: Column, type: DataType, environment: Environment): Column {
  if (column.storage === 'unavailable') return { ...column, type };
  if (sameType(column.type, type)) return column;
  return deriveColumn(column, (operand) => ({ kind: 'cast', mode: 'implicit', operand, type }), environment);
}
