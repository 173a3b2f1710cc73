import { ValueError, type Value } from '@gemline/expr';
import type { Mask } from '../../columns';
import { RowError } from '../../errors/row-error';

/** Which row a set gives: the one with the largest key times `sign`. */
export interface Preference {
  readonly keys: Float64Array | Int32Array;
  readonly sign: 1 | -1;
  readonly amongTies: 'earlier' | 'later';
}

/** Numbered states that each summarize a run of rows. Every state starts out clear. */
export interface Accumulator<Result> {
  readonly clear: (state: number) => void;
  readonly add: (state: number, row: number) => void;
  /** `target` may be one of the other two. */
  readonly merge: (target: number, earlier: number, later: number) => void;
  /** Throws `ValueError` where Spark fails. */
  readonly value: (state: number) => Result;
}

export interface Accumulation<Result> {
  readonly create: (states: number) => Accumulator<Result>;
  /** The result depends on how the additions are bracketed, as that of floating-point arithmetic does. */
  readonly rounds: boolean;
  readonly emit: (set: number, result: Result) => void;
}

/** For functions that no state of a fixed size can summarize. Rows leave in the order in which they came. */
export interface RowBag {
  readonly add: (row: number) => void;
  readonly remove: (row: number) => void;
  readonly value: () => Value;
}

/**
 * The groups of an Aggregate, or the frames of a window. An aggregate function is written once against these five ways
 * to summarize every set, each of which sees only the `counted` rows.
 */
export interface RowSets {
  readonly count: number;
  /** The row or group that a failure in a set is reported at. */
  placeOf(set: number): number;
  sizes(counted: Mask): Int32Array;
  sums(values: Float64Array, counted: Mask, rounds: boolean): Float64Array;
  /** `NO_ROW` for a set without rows. */
  picks(preference: Preference, counted: Mask): Int32Array;
  accumulate<Result>(accumulation: Accumulation<Result>, counted: Mask): void;
  bagValues(bag: RowBag, counted: Mask): Value[];
}

/** Visits the sets in order, and gives a failure on data its place. */
export function forEachSet(sets: Pick<RowSets, 'count' | 'placeOf'>, visit: (set: number) => void): void {
  let set = 0;
  try {
    for (; set < sets.count; set++) visit(set);
  } catch (error) {
    throw error instanceof ValueError ? new RowError(error.code, error.message, sets.placeOf(set), undefined) : error;
  }
}
