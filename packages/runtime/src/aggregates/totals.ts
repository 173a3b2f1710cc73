import { fitsDecimal, type DataType } from '@gemline/expr';
import { largestMagnitude, storedNumbers } from '../columns/numbers';
import { cellReader } from '../columns/read-column';
import type { Accumulator, AggregateInput } from './aggregate-kernel';

type Steps = Pick<Accumulator, 'clear' | 'add' | 'merge'>;

export interface DoubleTotals {
  readonly steps: Steps;
  readonly sums: Float64Array;
  readonly counts: Int32Array;
}

export function doubleTotals(values: Float64Array, states: number): DoubleTotals {
  const sums = new Float64Array(states);
  const counts = new Int32Array(states);
  const steps: Steps = {
    clear(state) {
      sums[state] = 0;
      counts[state] = 0;
    },
    add(state, row) {
      sums[state] += values[row];
      counts[state]++;
    },
    merge(target, earlier, later) {
      sums[target] = sums[earlier] + sums[later];
      counts[target] = counts[earlier] + counts[later];
    },
  };
  return { steps, sums, counts };
}

/** Whether any sum of these whole numbers is exact in a double and fits `type`, as it nearly always is. */
export function addsExactly(values: Float64Array, { counted }: AggregateInput, type: DataType): boolean {
  const limit = type.kind === 'yearMonthInterval' ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
  return largestMagnitude(values, counted) * values.length <= limit;
}

export interface ExactTotals {
  readonly steps: Steps;
  readonly counts: Int32Array;
  /** Undefined when Spark's sum would overflow. */
  total(state: number): bigint | undefined;
}

const larger = (left: bigint, right: bigint): bigint => (left > right ? left : right);
const smaller = (left: bigint, right: bigint): bigint => (left < right ? left : right);

/** Spark checks an integer sum after every row, so the extremes on the way count. A decimal is checked at the end. */
function bigTotals({ args }: AggregateInput, type: DataType, states: number): ExactTotals {
  const read = cellReader(args[0]);
  const [sums, highest, lowest] = Array.from({ length: 3 }, () => new Array<bigint>(states).fill(0n));
  const counts = new Int32Array(states);
  const steps: Steps = {
    clear(state) {
      sums[state] = highest[state] = lowest[state] = 0n;
      counts[state] = 0;
    },
    add(state, row) {
      sums[state] += BigInt(read(row) as number | bigint);
      highest[state] = larger(highest[state], sums[state]);
      lowest[state] = smaller(lowest[state], sums[state]);
      counts[state]++;
    },
    merge(target, earlier, later) {
      highest[target] = larger(highest[earlier], sums[earlier] + highest[later]);
      lowest[target] = smaller(lowest[earlier], sums[earlier] + lowest[later]);
      sums[target] = sums[earlier] + sums[later];
      counts[target] = counts[earlier] + counts[later];
    },
  };
  const bound = type.kind === 'yearMonthInterval' ? 2n ** 31n : 2n ** 63n;
  const fits = (state: number): boolean =>
    type.kind === 'decimal' ? fitsDecimal(sums[state], type) : -bound <= lowest[state] && highest[state] < bound;
  return { steps, counts, total: (state) => (fits(state) ? sums[state] : undefined) };
}

/** Sums of integers, unscaled decimals or intervals, in a buffer of `type`. */
export function exactTotals(input: AggregateInput, type: DataType, states: number): ExactTotals {
  const values = storedNumbers(input.args[0]);
  if (!addsExactly(values, input, type)) return bigTotals(input, type, states);
  const { steps, sums, counts } = doubleTotals(values, states);
  return { steps, counts, total: (state) => BigInt(sums[state]) };
}
