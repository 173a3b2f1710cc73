import type { Column } from '../columns';
import { orderParts, type SortColumn } from './encode-key';
import { packWords } from './key-word';
import { radixSort, type SortedRows } from './radix-sort';

export function ascending(column: Column): SortColumn {
  return { column, direction: 'asc', nulls: 'first' };
}

function sortByKeys(keys: readonly SortColumn[], rowCount: number): SortedRows {
  return radixSort(packWords(keys.flatMap(orderParts)), rowCount);
}

/** The rows in Spark's order. Tied rows keep theirs. */
export function sortRows(keys: readonly SortColumn[], rowCount: number): Int32Array {
  return sortByKeys(keys, rowCount).order;
}

/** The position at which each run of rows starts whose keys agree in their first `bits` bits, then the row count. */
export function runStarts({ firstDifferences }: SortedRows, bits = Infinity): Int32Array {
  const rowCount = firstDifferences.length;
  if (bits === 0 && rowCount > 0) return Int32Array.of(0, rowCount);
  const limit = Math.min(bits, 2 ** 30);
  const starts = new Int32Array(rowCount + 1);
  let count = Math.min(rowCount, 1);
  for (let position = 1; position < rowCount; position++) {
    const bit = firstDifferences[position];
    if (bit > 0 && bit <= limit) starts[count++] = position;
  }
  starts[count] = rowCount;
  return count === rowCount ? starts : starts.slice(0, count + 1);
}

export interface DenseRanks {
  /** By row, from 0, without gaps. Nulls come first. */
  readonly ranks: Int32Array;
  /** By rank, the first row that has it. */
  readonly rows: Int32Array;
}

export function denseRanks(column: Column, ...tieBreakers: Column[]): DenseRanks {
  const sorted = sortByKeys([column, ...tieBreakers].map(ascending), column.length);
  const [{ order }, starts] = [sorted, runStarts(sorted)];
  const ranks = new Int32Array(column.length);
  for (let rank = 0; rank + 1 < starts.length; rank++) {
    for (let position = starts[rank]; position < starts[rank + 1]; position++) ranks[order[position]] = rank;
  }
  return { ranks, rows: starts.slice(0, -1).map((position) => order[position]) };
}
