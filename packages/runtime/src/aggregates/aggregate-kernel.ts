import type { AggregateExpr, Value } from '@gemline/expr';
import type { Column, Mask } from '../columns';
import type { RowSets } from './row-sets/row-sets';

/** An aggregate call with its arguments computed. */
export interface AggregateInput {
  readonly call: AggregateExpr;
  /** The arguments that vary by row. */
  readonly args: readonly Column[];
  /** The values of the arguments that Spark requires to be constant. */
  readonly constants: readonly Value[];
  /** The rows that count, after nulls, FILTER and DISTINCT. */
  readonly counted: Mask;
  readonly rowCount: number;
}

export interface AggregateResult {
  /** One row for each group or frame. */
  readonly column: Column;
  /** For a function that gives one row's value: that row of its arguments, or `NO_ROW`. */
  readonly picks?: Int32Array;
}

export type Aggregation = (input: AggregateInput, sets: RowSets) => AggregateResult;

export interface AggregateKernel {
  /** The positions of the arguments that are constants. */
  readonly constants?: readonly number[];
  /** Of the other arguments, those whose nulls make a row not count. */
  readonly skipsNullsOf: (args: readonly Column[], call: AggregateExpr) => readonly Column[];
  readonly aggregate: Aggregation;
}
