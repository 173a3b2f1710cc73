import { UnsupportedError } from '@gemline/expr';
import type { Column } from './column';
import { cellReader } from './read-column';

/** One byte a row, 0 where the row is left out. Undefined when none is. */
export type Mask = Uint8Array | undefined;

export function validityOf(column: Column): Mask {
  if (column.storage === 'unavailable') throw new UnsupportedError(column.reason);
  if (column.storage !== 'boxed') return column.valid;
  const { values } = column;
  if (!values.includes(null)) return undefined;
  const valid = new Uint8Array(values.length);
  for (let row = 0; row < valid.length; row++) valid[row] = values[row] === null ? 0 : 1;
  return valid;
}

/** Drops a mask that leaves nothing out, so that later loops need not read it. */
export function unlessFull(mask: Uint8Array): Mask {
  return mask.includes(0) ? mask : undefined;
}

export function intersectMasks(masks: readonly Mask[]): Mask {
  const [first, ...others] = masks.filter((mask) => mask !== undefined);
  if (others.length === 0) return first;
  const result = first.slice();
  for (const other of others) for (let row = 0; row < result.length; row++) result[row] &= other[row];
  return result;
}

/** Where a condition is true: not false, and not null. */
export function truthOf(condition: Column): Uint8Array {
  const truth = new Uint8Array(condition.length);
  if (condition.storage === 'int32') {
    truth.set(condition.values);
    return intersectMasks([truth, condition.valid]) ?? truth;
  }
  const read = cellReader(condition);
  return truth.map((_, row) => (read(row) ? 1 : 0));
}

export function rowsOfMask(mask: Uint8Array): Int32Array {
  let count = 0;
  for (let row = 0; row < mask.length; row++) count += mask[row];
  const rows = new Int32Array(count);
  // Writing every row and advancing by the mask has no branch to mispredict.
  for (let row = 0, next = 0; next < count; row++) {
    rows[next] = row;
    next += mask[row];
  }
  return rows;
}

export function rowRange(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** For each row, and for the end, how many rows before it are not left out. */
export function countsBefore(mask: Uint8Array): Int32Array {
  const counts = new Int32Array(mask.length + 1);
  for (let row = 0; row < mask.length; row++) counts[row + 1] = counts[row] + mask[row];
  return counts;
}
