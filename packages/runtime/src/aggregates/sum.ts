import {
  boundedDecimal,
  caster,
  divideRounded,
  DOUBLE,
  fitsDecimal,
  powerOfTen,
  semanticsIn,
  typeName,
  ValueError,
  type DataType,
  type DecimalType,
  type Value,
} from '@gemline/expr/internal';
import { buildColumn, cellReader, largestMagnitude, storedNumbers, type Column, type Mask } from '../columns';
import type { AggregateInput, AggregateResult, Aggregation } from './aggregate-kernel';
import { numberResult } from './number-results';
import { forEachSet, type Accumulator, type RowSets } from './row-sets/row-sets';

/** Undefined where Spark's sum overflows. */
type ExactSum = bigint | undefined;

/** Whether any sum of these whole numbers is exact in a double and fits `type`, as it nearly always is. */
function addsExactly(values: Float64Array, counted: Mask, type: DataType): boolean {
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
function exactSums({ args: [column], counted }: AggregateInput, sets: RowSets, type: DataType): ExactSum[] {
  const values = storedNumbers(column);
  if (addsExactly(values, counted, type)) return Array.from(sets.sums(values, counted, false), BigInt);
  const sums: ExactSum[] = [];
  sets.accumulate(
    { create: (states) => bigSums(column, type, states), rounds: false, emit: (set, sum) => void (sums[set] = sum) },
    counted,
  );
  return sums;
}

/** Spark's optimizer averages a decimal of up to this many digits in doubles, which shows in the last digit. */
const AVERAGED_IN_DOUBLES = 11;

function notEmpty(sizes: Int32Array): Mask {
  if (!sizes.includes(0)) return undefined;
  const valid = new Uint8Array(sizes.length);
  for (let set = 0; set < valid.length; set++) valid[set] = sizes[set] > 0 ? 1 : 0;
  return valid;
}

/** `result` gives undefined when it does not fit the call's type. */
function inBigIntegers(
  input: AggregateInput,
  sets: RowSets,
  bufferType: DataType,
  result: (sum: bigint, count: bigint) => bigint | undefined,
): AggregateResult {
  const { name, type } = input.call;
  const [sums, sizes] = [exactSums(input, sets, bufferType), sets.sizes(input.counted)];
  const results = new Array<Value>(sets.count).fill(null);
  forEachSet(sets, (set) => {
    if (sizes[set] === 0) return;
    const total = sums[set];
    const value = total === undefined ? undefined : result(total, BigInt(sizes[set]));
    if (value !== undefined) results[set] = type.kind === 'yearMonthInterval' ? Number(value) : value;
    else if (!name.startsWith('try_')) {
      const [overflowing, safeForm] = [total === undefined ? bufferType : type, name === 'sum' ? 'try_sum' : 'try_avg'];
      throw new ValueError(
        'arithmetic-overflow',
        `${name} overflows ${typeName(overflowing)}. Use ${safeForm} to get null instead.`,
      );
    }
  });
  return { column: buildColumn(type, sets.count, (set) => results[set]) };
}

export const sum: Aggregation = (input, sets) => {
  const { args, counted } = input;
  const { type } = input.call;
  const values = storedNumbers(args[0]);
  const rounds = type.kind === 'double';
  if (!rounds && !addsExactly(values, counted, type)) return inBigIntegers(input, sets, type, (total) => total);
  return numberResult(type, sets.sums(values, counted, rounds), notEmpty(sets.sizes(counted)));
};

/** Turns means of unscaled values into unscaled values of `to`, as a cast does. Only one next to a tie needs its digits. */
function roundMeans(means: Float64Array, from: DecimalType, to: DecimalType): void {
  const cast = caster(DOUBLE, to, semanticsIn('UTC'));
  const [fromUnit, toUnit] = [from, to].map(({ scale }) => Number(powerOfTen(scale)));
  for (let set = 0; set < means.length; set++) {
    const mean = means[set] / fromUnit;
    const scaled = mean * toUnit;
    const nearest = Math.round(scaled);
    means[set] = 0.5 - Math.abs(scaled - nearest) > Math.abs(scaled) * 1e-15 ? nearest : Number(cast(mean));
  }
}

function averageOfWideDecimals(
  input: AggregateInput,
  sets: RowSets,
  from: DecimalType,
  to: DecimalType,
): AggregateResult {
  const shift = powerOfTen(to.scale - from.scale);
  return inBigIntegers(input, sets, boundedDecimal(from.precision + 10, from.scale), (total, count) => {
    const quotient = divideRounded(total * shift, count);
    return fitsDecimal(quotient, to) ? quotient : undefined;
  });
}

export const average: Aggregation = (input, sets) => {
  const { args, counted } = input;
  const [from, to] = [args[0].type, input.call.type];
  const isDecimal = from.kind === 'decimal' && to.kind === 'decimal';
  if (isDecimal && from.precision > AVERAGED_IN_DOUBLES) return averageOfWideDecimals(input, sets, from, to);
  if (!isDecimal && to.kind !== 'double') return inBigIntegers(input, sets, to, divideRounded);

  const [means, sizes] = [sets.sums(storedNumbers(args[0]), counted, true), sets.sizes(counted)];
  for (let set = 0; set < means.length; set++) if (sizes[set] > 0) means[set] /= sizes[set];
  if (isDecimal) roundMeans(means, from, to);
  return numberResult(to, means, notEmpty(sizes));
};
