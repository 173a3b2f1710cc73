import type { Value } from '@gemline/expr';
import type { Column, Table } from './column';
import { bitsOf } from './int64';
import { unlessFull, type Mask } from './masks';

/** In a list of rows to take, this gives a null. */
export const NO_ROW = -1;

export function takeInt32(values: Int32Array, rows: Int32Array): Int32Array {
  const taken = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row !== NO_ROW) taken[index] = values[row];
  }
  return taken;
}

function takeEightBytes(values: Float64Array | BigInt64Array, rows: Int32Array): ArrayBuffer {
  const cells = bitsOf(values);
  const taken = new BigInt64Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row !== NO_ROW) taken[index] = cells[row];
  }
  return taken.buffer;
}

function takeBoxed(values: readonly Value[], rows: Int32Array): Value[] {
  const taken = new Array<Value>(rows.length);
  for (let index = 0; index < rows.length; index++) taken[index] = rows[index] === NO_ROW ? null : values[rows[index]];
  return taken;
}

export function takeMask(mask: Mask, rows: Int32Array): Mask {
  if (!mask && !rows.includes(NO_ROW)) return undefined;
  const taken = new Uint8Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row !== NO_ROW) taken[index] = mask ? mask[row] : 1;
  }
  return unlessFull(taken);
}

export function takeColumn(column: Column, rows: Int32Array): Column {
  const { length } = rows;
  if (column.storage === 'unavailable') return { ...column, length };
  if (column.storage === 'boxed') return { ...column, length, values: takeBoxed(column.values, rows) };
  const valid = takeMask(column.valid, rows);
  switch (column.storage) {
    case 'int32':
    case 'dictionary':
      return { ...column, length, valid, values: takeInt32(column.values, rows) };
    case 'float64':
      return { ...column, length, valid, values: new Float64Array(takeEightBytes(column.values, rows)) };
    case 'int64':
      return { ...column, length, valid, values: new BigInt64Array(takeEightBytes(column.values, rows)) };
  }
}

/** The given rows of a table, in the given order. */
export function take({ schema, columns }: Table, rows: Int32Array): Table {
  return { schema, columns: columns.map((column) => takeColumn(column, rows)), rowCount: rows.length };
}
