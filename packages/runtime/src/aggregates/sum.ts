import {
  boundedDecimal,
  divideRounded,
  DOUBLE,
  fitsDecimal,
  powerOfTen,
  typeName,
  ValueError,
  type DataType,
  type DecimalType,
  type Value,
} from '@gemline/expr';
import { caster, semanticsIn } from '@gemline/expr/internal';
import { buildColumn, storedNumbers, type Mask } from '../columns';
import type { AggregateInput, AggregateResult, Aggregation } from './aggregate-kernel';
import { addsExactly, exactSums } from './exact-sums';
import { numberResult } from './number-results';
import { forEachSet, type RowSets } from './row-sets/row-sets';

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
