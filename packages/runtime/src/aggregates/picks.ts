import type { Column } from '../columns/column';
import { asDictionary } from '../columns/dictionary';
import type { Mask } from '../columns/masks';
import { largestMagnitude, storedNumbers } from '../columns/numbers';
import { takeColumn } from '../columns/take';
import { denseRanks } from '../keys/sort-rows';
import { stringRanks } from '../keys/value-codes';
import type { Accumulator, AccumulatorFactory, Capacity } from './aggregate-kernel';

/** Gives one row's value. A state holds that row plus one, so that 0 is none. */
function picking(
  values: Column,
  { states, outputs }: Capacity,
  replaces: (earlier: number, later: number) => boolean,
): Accumulator {
  const held = new Int32Array(states);
  const picks = new Int32Array(outputs);
  return {
    rounds: false,
    clear: (state) => void (held[state] = 0),
    add(state, row) {
      if (held[state] === 0 || replaces(held[state] - 1, row)) held[state] = row + 1;
    },
    merge(target, earlier, later) {
      const first = held[earlier];
      const second = held[later];
      held[target] = first === 0 || (second !== 0 && replaces(first - 1, second - 1)) ? second : first;
    },
    emit: (state, output) => void (picks[output] = held[state] - 1),
    finish: () => ({ column: takeColumn(values, picks), picks }),
  };
}

/** Numbers that compare as the counted rows do in Spark. Sorting is the last resort. */
function comparableNumbers(column: Column, counted: Mask): Float64Array {
  if (column.type.kind === 'string') return new Float64Array(stringRanks(asDictionary(column)));
  if (column.storage !== 'boxed') {
    const numbers = storedNumbers(column);
    const exactUpTo = column.storage === 'float64' ? Infinity : Number.MAX_SAFE_INTEGER;
    if (largestMagnitude(numbers, counted) <= exactUpTo) return numbers;
  }
  return new Float64Array(denseRanks(column).ranks);
}

/** By its last argument. Among equals, `min` and `max` keep the earlier row, and `min_by` and `max_by` the later. */
function extreme(sign: 1 | -1, keepsEarlier: boolean): AccumulatorFactory {
  return ({ args, counted }, capacity) => {
    const keys = comparableNumbers(args[args.length - 1], counted);
    return picking(args[0], capacity, (earlier, later) =>
      keys[earlier] === keys[later] ? !keepsEarlier : sign * keys[later] > sign * keys[earlier],
    );
  };
}

export const min = extreme(-1, true);
export const max = extreme(1, true);
export const minBy = extreme(-1, false);
export const maxBy = extreme(1, false);
export const first: AccumulatorFactory = ({ args }, capacity) => picking(args[0], capacity, () => false);
export const last: AccumulatorFactory = ({ args }, capacity) => picking(args[0], capacity, () => true);
