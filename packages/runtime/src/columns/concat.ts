import type { DataType } from '@gemline/expr';
import { buildColumn } from './build-column';
import type { Column, DictionaryColumn } from './column';
import { asDictionary, DictionaryBuilder } from './dictionary';
import { validityOf, type Mask } from './masks';
import { columnValues } from './read-column';

export function totalLength(parts: readonly { readonly length: number }[]): number {
  return parts.reduce((total, { length }) => total + length, 0);
}

function concatInto<Part extends { length: number }, Target extends { set(part: Part, offset: number): void }>(
  target: Target,
  parts: readonly Part[],
): Target {
  let offset = 0;
  for (const part of parts) {
    target.set(part, offset);
    offset += part.length;
  }
  return target;
}

export function concatInt32(parts: readonly Int32Array[]): Int32Array {
  return concatInto(new Int32Array(totalLength(parts)), parts);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  return concatInto(new Uint8Array(totalLength(parts)), parts);
}

function concatValidity(parts: readonly Column[]): Mask {
  const masks = parts.map(validityOf);
  if (masks.every((mask) => !mask)) return undefined;
  const writtenOut = masks.map((mask, index) => mask ?? new Uint8Array(parts[index].length).fill(1));
  return concatBytes(writtenOut);
}

function mergeDictionaries(parts: readonly DictionaryColumn[]): Pick<DictionaryColumn, 'values' | 'dictionary'> {
  const builder = new DictionaryBuilder();
  const recoded = parts.map(({ values, dictionary }) => {
    const codes = dictionary.map((text) => builder.codeOf(text));
    return values.map((code) => codes[code]);
  });
  return { values: concatInt32(recoded), dictionary: builder.dictionary };
}

/** One column below another. All parts are of `type`, in any storage. */
export function concatColumns(type: DataType, parts: readonly Column[]): Column {
  const length = totalLength(parts);
  const unavailable = parts.find((part) => part.storage === 'unavailable');
  if (unavailable) return { ...unavailable, type, length };
  const common = { type, length, valid: concatValidity(parts) };
  if (type.kind === 'string')
    return { ...common, storage: 'dictionary', ...mergeDictionaries(parts.map(asDictionary)) };
  if (parts.length === 0) return buildColumn(type, 0, () => null);
  if (parts.every((part) => part.storage === 'int32')) {
    return { ...common, storage: 'int32', values: concatInt32(parts.map(({ values }) => values)) };
  }
  if (parts.every((part) => part.storage === 'float64')) {
    const arrays = parts.map(({ values }) => values);
    return { ...common, storage: 'float64', values: concatInto(new Float64Array(length), arrays) };
  }
  if (parts.every((part) => part.storage === 'int64')) {
    const arrays = parts.map(({ values }) => values);
    return { ...common, storage: 'int64', values: concatInto(new BigInt64Array(length), arrays) };
  }
  const values = parts.flatMap(columnValues);
  return buildColumn(type, length, (row) => values[row]);
}
