import { formatCells, type Column } from '@gemline/runtime';
import { findPattern } from '../protocol/find-pattern';
import type { ViewSpec } from '../protocol/page';
import { inSlices } from './in-slices';
import type { Output } from './output';

/** What the text of a number can hold. A search for anything else need not spell a million numbers. */
const NUMBER_TEXT = /^[\d.e+-]+$/i;
const NUMBER_WORDS = '-Infinity NaN';

function matcher(column: Column, timeZone: string, pattern: RegExp): (row: number) => boolean {
  const format = formatCells(column, timeZone);
  return (row) => pattern.test(format(row) ?? '');
}

/** By row, 1 where the view keeps it. Undefined when it keeps all. */
export async function keptRows(
  output: Output,
  spec: ViewSpec,
  shown: readonly number[],
  signal: AbortSignal | undefined,
): Promise<Uint8Array | undefined> {
  if (!spec.rows && !spec.find) return undefined;
  const { table, timeZone, columns } = output;
  const kept = new Uint8Array(table.rowCount).fill(spec.rows ? 0 : 1);
  for (const row of spec.rows ?? []) kept[row] = 1;
  if (!spec.find) return kept;

  const pattern = findPattern(spec.find);
  const mayBeNumber = NUMBER_TEXT.test(spec.find) || pattern.test(NUMBER_WORDS);
  const matchers = shown
    .filter((index) => mayBeNumber || !columns[index].numeric)
    .map((index) => matcher(table.columns[index], timeZone, pattern));
  await inSlices(table.rowCount, signal, (row) => {
    if (kept[row] && !matchers.some((matches) => matches(row))) kept[row] = 0;
  });
  return kept;
}
