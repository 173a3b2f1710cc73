import { childrenOf, isConstant, UnsupportedError, ValueError, type Expr } from '@gemline/expr';
import { asDictionary, buildColumn, columnNamed, takeColumn, type Column, type Table } from '../columns';
import { RowError } from '../errors/row-error';
import type { Environment } from '../kernels/define/kernel';
import { compileRows, failurePlace } from './compile-rows';
import { vectorize } from './vector/vectorize';

function inputsOf(expr: Expr, known: ReadonlyMap<Expr, Column>): Expr[] {
  return known.has(expr) ? [expr] : childrenOf(expr).flatMap((child) => inputsOf(child, known));
}

/** An expression that reads one column of repeating strings is computed once for each string, and once for null. */
function byDictionary(
  expr: Expr,
  known: ReadonlyMap<Expr, Column>,
  compute: (known: Map<Expr, Column>, rowCount: number) => Column,
): Column | undefined {
  const inputs = inputsOf(expr, known);
  const [source, other] = new Set(inputs.map((input) => known.get(input)));
  if (other || source?.storage !== 'dictionary' || source.dictionary.length * 2 > source.length) return undefined;
  const { type, dictionary, values: codes, valid } = source;
  const values = valid ? [...dictionary, null] : dictionary;
  const entries: Column = { storage: 'boxed', type, length: values.length, values };
  const results = compute(new Map(inputs.map((input) => [input, entries])), values.length);
  const coded = results.type.kind === 'string' ? asDictionary(results) : results;
  return takeColumn(coded, valid ? codes.map((code, row) => (valid[row] ? code : dictionary.length)) : codes);
}

export interface EvaluationContext {
  readonly environment: Environment;
  /** The columns of nodes that the caller has computed: windows, aggregates, group keys and a join's columns. */
  readonly precomputed?: ReadonlyMap<Expr, Column>;
}

/** One evaluation. `known` grows as nodes get their whole columns. */
interface Evaluation {
  readonly table: Table;
  readonly environment: Environment;
  readonly known: Map<Expr, Column>;
}

function rowByRow(expr: Expr, rowCount: number, { environment, known }: Evaluation): Column {
  let current = 0;
  try {
    const compute = compileRows(expr, environment, known);
    return buildColumn(expr.type, rowCount, (row) => compute((current = row)));
  } catch (error) {
    throw error instanceof ValueError ? new RowError(error.code, error.message, current, failurePlace(error)) : error;
  }
}

function unlessFailing(compute: () => Column | undefined): Column | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RowError || error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

function findColumns(expr: Expr, evaluation: Evaluation): void {
  const { table, known } = evaluation;
  if (known.has(expr)) return;
  if (expr.kind === 'column') known.set(expr, columnNamed(table, expr.name));
  for (const child of childrenOf(expr)) findColumns(child, evaluation);
}

/**
 * Gives whole columns to the nodes that have a shortcut. A shortcut also computes rows that Spark would skip, so one that
 * meets a failure is dropped, and the rows then decide one by one whether that failure is reached.
 */
function takeShortcuts(expr: Expr, evaluation: Evaluation): void {
  const { table, known } = evaluation;
  if (known.has(expr) || expr.kind === 'lambda' || isConstant(expr)) return;
  const overEntries = (entries: Map<Expr, Column>, count: number): Column =>
    rowByRow(expr, count, { ...evaluation, known: entries });
  let column = unlessFailing(() => byDictionary(expr, known, overEntries));
  if (!column) {
    for (const child of childrenOf(expr)) takeShortcuts(child, evaluation);
    const operandOf = (child: Expr): Column | undefined =>
      known.get(child) ?? (isConstant(child) ? unlessFailing(() => rowByRow(child, 1, evaluation)) : undefined);
    column = vectorize(expr, operandOf, table.rowCount);
  }
  if (column) known.set(expr, column);
}

/** Below this many rows no shortcut pays for itself. */
const FEW_ROWS = 2;

/** Throws `RowError` or `UnsupportedError`. What Spark would not compute for a row never fails for it. */
export function evaluate(expr: Expr, table: Table, { environment, precomputed }: EvaluationContext): Column {
  const evaluation = { table, environment, known: new Map(precomputed) };
  const { rowCount } = table;
  findColumns(expr, evaluation);
  if (rowCount >= FEW_ROWS) {
    takeShortcuts(expr, evaluation);
    if (isConstant(expr) && !evaluation.known.has(expr))
      return takeColumn(rowByRow(expr, 1, evaluation), new Int32Array(rowCount));
  }
  return evaluation.known.get(expr) ?? rowByRow(expr, rowCount, evaluation);
}
