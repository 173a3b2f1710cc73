import { fitsDecimal, type DataType } from '@gemline/expr';
import { cellReader, largestMagnitude, storedNumbers, type Column, type Mask } from '../columns';
import type { AggregateInput } from './aggregate-kernel';
import type { Accumulator, RowSets } from './row-sets/row-sets';

/** Undefined where Spark's sum overflows. */
type ExactSum = bigint | undefined;

/** Whether any sum of these whole numbers is exact in a double and fits `type`, as it nearly always is. */
export function addsExactly(values: Float64Array, counted: Mask, type: DataType): boolean {
  const limit = type.kind === 'yearMonthInterval' ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
  return largestMagnitude(values, counted) * values.length <= limit;
}

const larger = (left: bigint, right: bigint): bigint => (left > right ? left : right);
const smaller = (left: bigint, right: bigint): bigint => (left < right ? left : right);

/** Spark checks an integer sum after every row, so the extremes on the way count. A decimal is checked at the end. */
function bigSums(column: Column, type: DataType, states: number): Accumulator<ExactSum> {
  const read = cellReader(column);
  const [sums, highest, lowest] = Array.from({ length: 3 }, () => new Array<bigint>(states).fill(0n));
  const bound = type.kind === 'yearMonthInterval' ? 2n ** 31n : 2n ** 63n;
  return {
    clear(state) {
      sums[state] = highest[state] = lowest[state] = 0n;
    },
    add(state, row) {
      sums[state] += BigInt(read(row) as number | bigint);
      highest[state] = larger(highest[state], sums[state]);
      lowest[state] = smaller(lowest[state], sums[state]);
    },
    merge(target, earlier, later) {
      highest[target] = larger(highest[earlier], sums[earlier] + highest[later]);
      lowest[target] = smaller(lowest[earlier], sums[earlier] + lowest[later]);
      sums[target] = sums[earlier] + sums[later];
    },
    value(state) {
      const fits =
        type.kind === 'decimal' ? fitsDecimal(sums[state], type) : -bound <= lowest[state] && highest[state] < bound;
      return fits ? sums[state] : undefined;
    },
  };
}

/** Each set's sum of integers, unscaled decimals or intervals, in a buffer of `type`. */
export function exactSums({ args: [column], counted }: AggregateInput, sets: RowSets, type: DataType): ExactSum[] {
  const values = storedNumbers(column);
  if (addsExactly(values, counted, type)) return Array.from(sets.sums(values, counted, false), BigInt);
  const sums: ExactSum[] = [];
  sets.accumulate(
    { create: (states) => bigSums(column, type, states), rounds: false, emit: (set, sum) => void (sums[set] = sum) },
    counted,
  );
  return sums;
}
