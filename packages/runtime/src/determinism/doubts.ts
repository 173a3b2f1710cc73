import type { Expr } from '@gemline/expr';
import type { Table } from '../columns/column';
import type { ComputeContext } from '../compute/compute-scalar';
import { expressionDoubt, gravest, type Doubt } from './expression-doubt';
import type { Undetermined } from './undetermined';

/** What is open about one operation's result. */
export interface Doubts {
  readonly rows?: Undetermined['rows'];
  /** By column position. */
  readonly columns: readonly (Doubt | undefined)[];
  /** While Spark keeps a sort's order: by row, a number that rises where the sort's keys change. */
  readonly sortRanks?: Int32Array;
}

/** An operation's input. */
export interface Known extends Doubts {
  readonly table: Table;
}

export function doubtByName({ table, columns }: Known, name: string): Doubt | undefined {
  return columns[table.schema.findIndex((field) => field.name === name)];
}

/** `inputs` are two only for a join. */
export function doubtAbout(
  expr: Expr,
  inputs: readonly Known[],
  context: ComputeContext,
  groupBy?: readonly Expr[],
): Doubt | undefined {
  return expressionDoubt(expr, {
    table: inputs[0].table,
    context,
    groupBy,
    columnDoubt: ({ name, side }) => doubtByName(inputs[side === 'right' ? 1 : 0], name),
  });
}

/** The same doubts about columns whose rows have moved. */
export function afterMoving(columns: Doubts['columns']): Doubts['columns'] {
  return columns.map((doubt) => gravest([doubt]));
}

/** Rows that are chosen by something open, or from rows that are, are open in their number too. */
export function rowsChosenBy(reasons: readonly ({ readonly cause: Doubt['cause'] } | undefined)[]): Doubts['rows'] {
  const cause = reasons.find(Boolean)?.cause;
  return cause && { cause, sameCount: false };
}
