import type { Column } from './column';
import { bitsOf } from './int64';
import { takeColumn } from './take';

function scatterInt32(values: Int32Array, rows: Int32Array): Int32Array {
  const placed = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) placed[rows[index]] = values[index];
  return placed;
}

function scatterEightBytes(values: Float64Array | BigInt64Array, rows: Int32Array): ArrayBuffer {
  const cells = bitsOf(values);
  const placed = new BigInt64Array(rows.length);
  for (let index = 0; index < rows.length; index++) placed[rows[index]] = cells[index];
  return placed.buffer;
}

export function scatterMask(mask: Uint8Array, rows: Int32Array): Uint8Array {
  const placed = new Uint8Array(rows.length).fill(1);
  for (let index = 0; index < rows.length; index++) if (!mask[index]) placed[rows[index]] = 0;
  return placed;
}

/** From the row at each position, the position of each row. */
export function invert(order: Int32Array): Int32Array {
  const positions = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) positions[order[position]] = position;
  return positions;
}

/**
 * Permutes a column: the value at index `i` goes to row `rows[i]`. A write that misses the cache does not make the
 * processor wait as a read does, so this is faster than taking the inverse permutation.
 */
export function scatterColumn(column: Column, rows: Int32Array): Column {
  if (column.storage === 'boxed' || column.storage === 'unavailable') {
    return takeColumn(column, invert(rows));
  }
  const valid = column.valid && scatterMask(column.valid, rows);
  switch (column.storage) {
    case 'int32':
    case 'dictionary':
      return { ...column, valid, values: scatterInt32(column.values, rows) };
    case 'float64':
      return { ...column, valid, values: new Float64Array(scatterEightBytes(column.values, rows)) };
    case 'int64':
      return { ...column, valid, values: new BigInt64Array(scatterEightBytes(column.values, rows)) };
  }
}
