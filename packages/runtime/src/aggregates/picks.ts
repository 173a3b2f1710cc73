import { asDictionary, largestMagnitude, storedNumbers, takeColumn, type Column, type Mask } from '../columns';
import { denseRanks, stringRanks } from '../keys';
import type { Aggregation } from './aggregate-kernel';
import type { Preference } from './row-sets/row-sets';

/** Numbers that compare as the counted rows do in Spark. Sorting is the last resort. */
function comparableNumbers(column: Column, counted: Mask): Preference['keys'] {
  if (column.type.kind === 'string') return stringRanks(asDictionary(column));
  if (column.storage === 'int32') return column.values;
  if (column.storage !== 'boxed') {
    const numbers = storedNumbers(column);
    const exactUpTo = column.storage === 'float64' ? Infinity : Number.MAX_SAFE_INTEGER;
    if (largestMagnitude(numbers, counted) <= exactUpTo) return numbers;
  }
  return denseRanks(column).ranks;
}

/** Gives the first argument of one row. It is chosen by the last argument, or without a `sign` by its place alone. */
function picking(amongTies: Preference['amongTies'], sign?: Preference['sign']): Aggregation {
  return ({ args, counted, rowCount }, sets) => {
    const keys = sign ? comparableNumbers(args[args.length - 1], counted) : new Int32Array(rowCount);
    const picks = sets.picks({ keys, sign: sign ?? 1, amongTies }, counted);
    return { column: takeColumn(args[0], picks), picks };
  };
}

export const min = picking('earlier', -1);
export const max = picking('earlier', 1);
export const minBy = picking('later', -1);
export const maxBy = picking('later', 1);
export const first = picking('earlier');
export const last = picking('later');
