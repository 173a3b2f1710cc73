import type { AggregateExpr, Value } from '@gemline/expr';
import type { Column } from '../columns/column';
import type { Mask } from '../columns/masks';

/** An aggregate call with its arguments computed. */
export interface AggregateInput {
  readonly call: AggregateExpr;
  /** The arguments that vary by row. */
  readonly args: readonly Column[];
  /** The values of the arguments that Spark requires to be constant. */
  readonly constants: readonly Value[];
  /** The rows that count, after nulls, FILTER and DISTINCT. No other row reaches an accumulator or a bag. */
  readonly counted: Mask;
  readonly rowCount: number;
}

export interface AggregateResult {
  readonly column: Column;
  /** For a function that gives one row's value: by output, that row of its arguments, or `NO_ROW`. */
  readonly picks?: Int32Array;
}

/**
 * Numbered states that each summarize a run of rows, in typed arrays. A grouping keeps one for each group, and a
 * sliding frame merges two. Nothing is ever subtracted, so a value that left the frame leaves no trace.
 */
export interface Accumulator {
  /** The result depends on how the additions are bracketed, as that of floating-point arithmetic does. */
  readonly rounds: boolean;
  /** Every state starts out clear. */
  readonly clear: (state: number) => void;
  readonly add: (state: number, row: number) => void;
  /** `target` may be one of the other two. */
  readonly merge: (target: number, earlier: number, later: number) => void;
  /** Writes a state's result. Throws `ValueError` where Spark fails. */
  readonly emit: (state: number, output: number) => void;
  readonly finish: () => AggregateResult;
}

export interface Capacity {
  readonly states: number;
  readonly outputs: number;
}

/** For functions that no fixed-size state can summarize. Rows leave in the order in which they came. */
export interface RowBag {
  readonly add: (row: number) => void;
  readonly remove: (row: number) => void;
  readonly value: () => Value;
}

export type AccumulatorFactory = (input: AggregateInput, capacity: Capacity) => Accumulator;
export type BagFactory = (input: AggregateInput) => RowBag;

export interface AggregateKernel {
  /** The positions of the arguments that are constants. */
  readonly constants?: readonly number[];
  /** Of the other arguments, those whose nulls make a row not count. */
  readonly skipsNullsOf: (args: readonly Column[], call: AggregateExpr) => readonly Column[];
  readonly method: { readonly accumulator: AccumulatorFactory } | { readonly bag: BagFactory };
}
