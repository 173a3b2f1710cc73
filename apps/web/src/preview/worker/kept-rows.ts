import { formatCells, type Column } from '@gemline/runtime';
import type { ViewSpec } from '../protocol/page';
import { inSlices } from './in-slices';
import type { Output } from './output';

/** What the text of a number can hold. A search for anything else need not spell a million numbers. */
const NUMBER_TEXT = /^[\d.e+-]+$/;
const NUMBER_WORDS = '-infinity nan';

function matcher(column: Column, timeZone: string, needle: string): (row: number) => boolean {
  const format = formatCells(column, timeZone);
  return (row) => format(row)?.toLowerCase().includes(needle) ?? false;
}

/** By row, 1 where the view keeps it. Undefined when it keeps all. */
export async function keptRows(
  output: Output,
  spec: ViewSpec,
  shown: readonly number[],
  signal: AbortSignal | undefined,
): Promise<Uint8Array | undefined> {
  const needle = spec.find?.toLowerCase();
  if (!spec.rows && !needle) return undefined;
  const { table, timeZone, columns } = output;
  const kept = new Uint8Array(table.rowCount).fill(spec.rows ? 0 : 1);
  for (const row of spec.rows ?? []) kept[row] = 1;
  if (!needle) return kept;

  const mayBeNumber = NUMBER_TEXT.test(needle) || NUMBER_WORDS.includes(needle);
  const matchers = shown
    .filter((index) => mayBeNumber || !columns[index].numeric)
    .map((index) => matcher(table.columns[index], timeZone, needle));
  await inSlices(table.rowCount, signal, (row) => {
    if (kept[row] && !matchers.some((matches) => matches(row))) kept[row] = 0;
  });
  return kept;
}
