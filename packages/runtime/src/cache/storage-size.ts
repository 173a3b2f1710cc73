import type { Value } from '@gemline/expr';
import type { Column } from '../columns';

/** The memory behind a result. Results share it freely, so it is counted by identity. */
export type Storage = ArrayBufferView | readonly Value[];

const POINTER_BYTES = 8;
const HEADER_BYTES = 16;
const CELLS_MEASURED = 64;

export function storageOf(column: Column): Storage[] {
  if (column.storage === 'unavailable') return [];
  if (column.storage === 'boxed') return [column.values];
  return [
    column.values,
    ...(column.valid ? [column.valid] : []),
    ...('dictionary' in column ? [column.dictionary] : []),
  ];
}

function valueBytes(value: Value): number {
  if (typeof value === 'string') return HEADER_BYTES + value.length;
  if (typeof value !== 'object') return HEADER_BYTES;
  if (value === null) return 0;
  return (
    HEADER_BYTES +
    bytesOf(Array.isArray(value) || ArrayBuffer.isView(value) ? (value as Storage) : Object.values(value))
  );
}

/** Exact for a typed array, and estimated from evenly spaced cells for any other. */
export function bytesOf(storage: Storage): number {
  if (ArrayBuffer.isView(storage)) return storage.byteLength;
  const stride = Math.ceil(storage.length / CELLS_MEASURED);
  let bytes = 0;
  for (let index = 0; index < storage.length; index += stride) bytes += valueBytes(storage[index]) * stride;
  return bytes + POINTER_BYTES * storage.length;
}
