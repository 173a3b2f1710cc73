import type { Column } from './column';
import { halvesOf } from './int64';
import { rowRange } from './masks';
import { takeColumn } from './take';

function scatterInt32(values: Int32Array, rows: Int32Array): Int32Array {
  const placed = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) placed[rows[index]] = values[index];
  return placed;
}

function scatterEightBytes(values: Float64Array | BigInt64Array, rows: Int32Array): ArrayBuffer {
  const halves = halvesOf(values);
  const placed = new Int32Array(2 * rows.length);
  for (let index = 0; index < rows.length; index++) {
    const target = 2 * rows[index];
    placed[target] = halves[2 * index];
    placed[target + 1] = halves[2 * index + 1];
  }
  return placed.buffer;
}

function scatterMask(mask: Uint8Array, rows: Int32Array): Uint8Array {
  const placed = new Uint8Array(rows.length).fill(1);
  for (let index = 0; index < rows.length; index++) if (!mask[index]) placed[rows[index]] = 0;
  return placed;
}

/** Undoes `takeColumn` for a permutation: the value at index `i` goes to row `rows[i]`. */
export function scatterColumn(column: Column, rows: Int32Array): Column {
  if (column.storage === 'boxed' || column.storage === 'unavailable') {
    return takeColumn(column, scatterInt32(rowRange(rows.length), rows));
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
