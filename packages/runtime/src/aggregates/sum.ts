import {
  boundedDecimal,
  caster,
  divideRounded,
  DOUBLE,
  fitsDecimal,
  powerOfTen,
  isIntegral,
  typeName,
  ValueError,
  type DataType,
  type DecimalType,
  type Value,
} from '@gemline/expr';
import { buildColumn } from '../columns/build-column';
import { storedNumbers } from '../columns/numbers';
import type { Accumulator, AccumulatorFactory, AggregateInput, Capacity } from './aggregate-kernel';
import { NumberOutput } from './number-output';
import { addsExactly, doubleTotals, exactTotals } from './totals';

/** Spark's optimizer averages a decimal of up to this many digits in doubles, which shows in the last digit. */
const AVERAGED_IN_DOUBLES = 11;

function inDoubles(
  { call }: AggregateInput,
  { states, outputs }: Capacity,
  { values, rounds }: { values: Float64Array; rounds: boolean },
  result: (sum: number, count: number) => number,
): Accumulator {
  const { steps, sums, counts } = doubleTotals(values, states);
  const results = new NumberOutput(call.type, outputs);
  return {
    ...steps,
    rounds,
    emit(state, output) {
      if (counts[state] > 0) results.set(output, result(sums[state], counts[state]));
    },
    finish: () => results.finish(),
  };
}

/** `result` gives undefined when it does not fit the call's type. */
function inBigIntegers(
  input: AggregateInput,
  { states, outputs }: Capacity,
  bufferType: DataType,
  result: (sum: bigint, count: bigint) => bigint | undefined,
): Accumulator {
  const { name, type } = input.call;
  const { steps, counts, total } = exactTotals(input, bufferType, states);
  const results = new Array<Value>(outputs).fill(null);
  return {
    ...steps,
    rounds: false,
    emit(state, output) {
      if (counts[state] === 0) return;
      const sum = total(state);
      const value = sum === undefined ? undefined : result(sum, BigInt(counts[state]));
      if (value !== undefined) results[output] = type.kind === 'yearMonthInterval' ? Number(value) : value;
      else if (!name.startsWith('try_')) {
        const [overflowing, safeForm] = [sum === undefined ? bufferType : type, name === 'sum' ? 'try_sum' : 'try_avg'];
        throw new ValueError(
          'arithmetic-overflow',
          `${name} overflows ${typeName(overflowing)}. Use ${safeForm} to get null instead.`,
        );
      }
    },
    finish: () => ({ column: buildColumn(type, outputs, (output) => results[output]) }),
  };
}

export const sum: AccumulatorFactory = (input, capacity) => {
  const { type } = input.call;
  const values = storedNumbers(input.args[0]);
  const rounds = type.kind === 'double';
  return rounds || addsExactly(values, input, type)
    ? inDoubles(input, capacity, { values, rounds }, (total) => total)
    : inBigIntegers(input, capacity, type, (total) => total);
};

/** The unscaled value of `CAST(value AS type)`. Only a value next to a tie needs its decimal digits. */
function decimalRounder(type: DecimalType): (value: number) => number {
  const cast = caster(DOUBLE, type, 'UTC');
  const unit = Number(powerOfTen(type.scale));
  return (value) => {
    const scaled = value * unit;
    const nearest = Math.round(scaled);
    return 0.5 - Math.abs(scaled - nearest) > Math.abs(scaled) * 1e-15 ? nearest : Number(cast(value));
  };
}

function averageOfDecimals(input: AggregateInput, capacity: Capacity, from: DecimalType, to: DecimalType): Accumulator {
  if (from.precision <= AVERAGED_IN_DOUBLES) {
    const values = storedNumbers(input.args[0]);
    const [round, unit] = [decimalRounder(to), Number(powerOfTen(from.scale))];
    const rounds = !addsExactly(values, input, DOUBLE);
    return inDoubles(input, capacity, { values, rounds }, (total, count) => round(total / count / unit));
  }
  const shift = powerOfTen(to.scale - from.scale);
  return inBigIntegers(input, capacity, boundedDecimal(from.precision + 10, from.scale), (total, count) => {
    const quotient = divideRounded(total * shift, count);
    return fitsDecimal(quotient, to) ? quotient : undefined;
  });
}

export const average: AccumulatorFactory = (input, capacity) => {
  const [from, to] = [input.args[0].type, input.call.type];
  if (from.kind === 'decimal' && to.kind === 'decimal') return averageOfDecimals(input, capacity, from, to);
  if (to.kind !== 'double') return inBigIntegers(input, capacity, to, divideRounded);
  const values = storedNumbers(input.args[0]);
  const rounds = !(isIntegral(from) && addsExactly(values, input, DOUBLE));
  return inDoubles(input, capacity, { values, rounds }, (total, count) => total / count);
};
