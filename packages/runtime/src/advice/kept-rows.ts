import { rowsOfMask } from '../columns/masks';
import type { WindowLayout } from '../windows/window-layout';

/** Marks the rows that a Deduplicate keeps: the first of each partition. */
export function keptRows({ order, partitionStarts }: WindowLayout): Uint8Array {
  const isKept = new Uint8Array(order.length);
  for (const position of partitionStarts.subarray(0, -1)) isKept[order[position]] = 1;
  return isKept;
}

/** Those of the input's `rows` that are kept, by their numbers in the output. */
export function keptAmong(isKept: Uint8Array, rows: readonly number[]): number[] {
  const wanted = new Set(rows);
  return Array.from(rowsOfMask(isKept)).flatMap((row, output) => (wanted.has(row) ? [output] : []));
}
