import type { Column } from '../columns/column';
import { rowsOfMask } from '../columns/masks';
import { orderWords, type SortColumn } from './encode-key';
import { packWords, type KeyWord } from './key-word';
import { radixSort } from './radix-sort';

export function ascending(column: Column): SortColumn {
  return { column, direction: 'asc', nulls: 'first' };
}

/** The rows in Spark's order. Tied rows keep theirs. */
export function sortRows(keys: readonly SortColumn[], rowCount: number): Int32Array {
  return radixSort(packWords(keys.flatMap(orderWords)), rowCount);
}

function markChanges(changes: Uint8Array, codes: Int32Array, order: Int32Array): void {
  let previous = codes[order[0]] | 0;
  for (let position = 1; position < order.length; position++) {
    const code = codes[order[position]];
    changes[position] |= Number(code !== previous);
    previous = code;
  }
}

/**
 * The position in `order` at which each run of equal keys starts, then the row count. Runs also end wherever one of
 * the `outer` runs does.
 */
export function runStarts(words: readonly KeyWord[], order: Int32Array, outer?: Int32Array): Int32Array {
  const changes = new Uint8Array(order.length + 1);
  for (const position of outer ?? [0, order.length]) changes[position] = 1;
  for (const { codes } of words) markChanges(changes, codes, order);
  return rowsOfMask(changes);
}

export interface DenseRanks {
  /** By row, from 0, without gaps. Nulls come first. */
  readonly ranks: Int32Array;
  /** By rank, the first row that has it. */
  readonly rows: Int32Array;
}

export function denseRanks(column: Column): DenseRanks {
  const words = packWords(orderWords(ascending(column)));
  const order = radixSort(words, column.length);
  const starts = runStarts(words, order);
  const ranks = new Int32Array(column.length);
  for (let rank = 0; rank + 1 < starts.length; rank++) {
    for (let position = starts[rank]; position < starts[rank + 1]; position++) ranks[order[position]] = rank;
  }
  return { ranks, rows: starts.slice(0, -1).map((position) => order[position]) };
}
