import type { Column, DictionaryColumn } from './column';
import { validityOf } from './masks';
import { cellReader } from './read-column';

/** Numbers strings in the order in which they first come. */
export class DictionaryBuilder {
  readonly dictionary: string[] = [];
  private readonly codes = new Map<string, number>();

  codeOf(text: string): number {
    let code = this.codes.get(text);
    if (code === undefined) this.codes.set(text, (code = this.dictionary.push(text) - 1));
    return code;
  }
}

const encoded = new WeakMap<Column, DictionaryColumn>();

/** A string column as codes. The work is done once for as long as the column lives. */
export function asDictionary(column: Column): DictionaryColumn {
  if (column.storage === 'dictionary') return column;
  let result = encoded.get(column);
  if (!result) {
    const { type, length } = column;
    const read = cellReader(column);
    const builder = new DictionaryBuilder();
    const values = new Int32Array(length);
    for (let row = 0; row < length; row++) {
      const text = read(row) as string | null;
      if (text !== null) values[row] = builder.codeOf(text);
    }
    result = { storage: 'dictionary', type, length, values, dictionary: builder.dictionary, valid: validityOf(column) };
    encoded.set(column, result);
  }
  return result;
}
