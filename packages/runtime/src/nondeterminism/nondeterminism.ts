import type { Expr } from '@gemline/expr';
import type { Table } from '../columns';
import type { ComputeContext } from '../compute/compute-scalar';
import { inExpression, mostUndetermined, type ColumnNondeterminism } from './in-expressions';

/** What is open about one operation's result. */
export interface Nondeterminism {
  readonly rows?: Undetermined['rows'];
  /** By column position. */
  readonly columns: readonly (ColumnNondeterminism | undefined)[];
  /** While Spark keeps a sort's order: by row, a number that rises where the sort's keys change. */
  readonly sortRanks?: Int32Array;
}

/** An operation's input. */
export interface Known extends Nondeterminism {
  readonly table: Table;
}

export function columnNondeterminism({ table, columns }: Known, name: string): ColumnNondeterminism | undefined {
  return columns[table.schema.findIndex((field) => field.name === name)];
}

/** `inputs` are two only for a join. */
export function nondeterminismOf(
  expr: Expr,
  inputs: readonly Known[],
  context: ComputeContext,
  groupBy?: readonly Expr[],
): ColumnNondeterminism | undefined {
  return inExpression(expr, {
    table: inputs[0].table,
    context,
    groupBy,
    ofColumn: ({ name, side }) => columnNondeterminism(inputs[side === 'right' ? 1 : 0], name),
  });
}

/** What stays undetermined in columns whose rows have moved. */
export function afterMoving(columns: Nondeterminism['columns']): Nondeterminism['columns'] {
  return columns.map((finding) => mostUndetermined([finding]));
}

/** Rows that are chosen by something open, or from rows that are, are open in their number too. */
export function rowsChosenBy(
  reasons: readonly ({ readonly cause: ColumnNondeterminism['cause'] } | undefined)[],
): Nondeterminism['rows'] {
  const cause = reasons.find(Boolean)?.cause;
  return cause && { cause, sameCount: false };
}

/** Why two correct runs may differ. */
export type Cause = 'tie order' | 'row order' | 'randomness' | 'the clock';

export interface UndeterminedColumn {
  readonly cause: Cause;
  /** The cells are arrays whose elements are determined: only their order is not. */
  readonly elementOrderOnly: boolean;
}

/** What Spark is free to answer differently in one output. Everything else must equal the preview, as a multiset. */
export interface Undetermined {
  /** Set when the choice of rows is itself open, so that no value can be compared. */
  readonly rows?: { readonly cause: Cause; /** Their number is still determined. */ readonly sameCount: boolean };
  /** By column position. */
  readonly columns: ReadonlyMap<number, UndeterminedColumn>;
}
