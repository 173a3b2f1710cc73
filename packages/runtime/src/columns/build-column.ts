import type { DataType, Schema, Value } from '@gemline/expr';
import type { Column, Table } from './column';

type ValueAt = (row: number) => Value;

/** Fills `values` with the cells that are not null, and returns the validity mask if any is. */
function fill<Cell>(values: { [row: number]: Cell; length: number }, valueAt: ValueAt): Uint8Array | undefined {
  let valid: Uint8Array | undefined;
  for (let row = 0; row < values.length; row++) {
    const value = valueAt(row);
    if (value === null) (valid ??= new Uint8Array(values.length).fill(1))[row] = 0;
    else values[row] = value as Cell;
  }
  return valid;
}

function boxed(length: number, valueAt: ValueAt): Value[] {
  const values = new Array<Value>(length);
  for (let row = 0; row < length; row++) values[row] = valueAt(row);
  return values;
}

function fitsInt64(value: Value): boolean {
  return value === null || BigInt.asIntN(64, value as bigint) === value;
}

function int64Column(type: DataType, length: number, valueAt: ValueAt): Column {
  const values = new BigInt64Array(length);
  return { storage: 'int64', type, length, values, valid: fill(values, valueAt) };
}

/** Builds a column in the storage that suits its type. `valueAt` is called once for each row, in order. */
export function buildColumn(type: DataType, length: number, valueAt: ValueAt): Column {
  switch (type.kind) {
    case 'boolean':
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'date':
    case 'yearMonthInterval': {
      const values = new Int32Array(length);
      return { storage: 'int32', type, length, values, valid: fill(values, valueAt) };
    }
    case 'float':
    case 'double': {
      const values = new Float64Array(length);
      return { storage: 'float64', type, length, values, valid: fill(values, valueAt) };
    }
    case 'bigint':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'dayTimeInterval':
      return int64Column(type, length, valueAt);
    case 'decimal': {
      if (type.precision <= 18) return int64Column(type, length, valueAt);
      const values = boxed(length, valueAt);
      return values.every(fitsInt64)
        ? int64Column(type, length, (row) => values[row])
        : { storage: 'boxed', type, length, values };
    }
    default:
      return { storage: 'boxed', type, length, values: boxed(length, valueAt) };
  }
}

export function tableFromRows(schema: Schema, rows: readonly (readonly Value[])[]): Table {
  const columns = schema.map(({ type }, index) => buildColumn(type, rows.length, (row) => rows[row][index]));
  return { schema, columns, rowCount: rows.length };
}
