import { isOrderable } from '@gemline/expr';
import { formatCells, sortRows, type Column, type WindowInspection } from '@gemline/runtime';
import { findPattern, type ViewSpec } from '../protocol/page';
import { Recent } from '../protocol/recent';
import { inSlices } from './in-slices';
import type { Output } from './output';
import { windowView, type WindowView } from './window-view';

/** What the text of a number can hold. A search for anything else need not spell a million numbers. */
const NUMBER_TEXT = /^[\d.e+-]+$/i;
const NUMBER_WORDS = '-Infinity NaN';

function matcher(column: Column, timeZone: string, pattern: RegExp): (row: number) => boolean {
  const format = formatCells(column, timeZone);
  return (row) => pattern.test(format(row) ?? '');
}

/** By row, 1 where the view keeps it. Undefined when it keeps all. */
async function keptRows(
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

interface Arrangement {
  /** Top to bottom: a row of the table, or `~partition`, which is negative, for a partition's heading. */
  readonly lines: Int32Array;
  readonly groupCount?: number;
}

/** An output, arranged as a grid shows it. */
export interface View extends Arrangement {
  readonly output: Output;
  /** The indexes of the columns that are not hidden. */
  readonly shown: readonly number[];
  readonly window?: WindowView;
}

/** Few, because one of a million rows takes megabytes. */
const recentArrangements = new Recent<Arrangement>(4);

function grouped({ order, partitionStarts }: WindowInspection, kept: Uint8Array | undefined): Arrangement {
  const lines = new Int32Array(order.length + partitionStarts.length);
  let [lineCount, groupCount] = [0, 0];
  for (let partition = 0; partition < partitionStarts.length - 1; partition++) {
    const heading = lineCount;
    for (let position = partitionStarts[partition]; position < partitionStarts[partition + 1]; position++) {
      if (kept && !kept[order[position]]) continue;
      if (lineCount === heading) lines[lineCount++] = ~partition;
      lines[lineCount++] = order[position];
    }
    if (lineCount > heading) groupCount++;
  }
  return { lines: lines.subarray(0, lineCount), groupCount };
}

/** Nulls go last in both directions: whoever sorts a grid wants to see values. */
function sortedRows(output: Output, { sort }: ViewSpec): Int32Array {
  const { rowCount } = output.table;
  const column = sort && output.valuesOf(sort.column);
  if (sort && column && isOrderable(column.type))
    return sortRows([{ column, direction: sort.direction, nulls: 'last' }], rowCount);
  const rows = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) rows[row] = row;
  return rows;
}

export async function openView(output: Output, spec: ViewSpec, signal?: AbortSignal): Promise<View> {
  const hidden = new Set(spec.hidden);
  const isPinned = (index: number): boolean => spec.pinned?.includes(output.columns[index].name) ?? false;
  const shown = output.columns
    .flatMap(({ name }, index) => (hidden.has(name) ? [] : index))
    .sort((a, b) => Number(isPinned(b)) - Number(isPinned(a)));
  const window = (spec.grouped || spec.window) && !spec.asInput ? windowView(output, spec.window) : undefined;
  const groupedBy = spec.grouped ? window : undefined;
  const key = JSON.stringify([
    output.summary.id,
    groupedBy?.summary.sql ?? spec.sort,
    spec.find && [spec.find, shown],
    spec.rows,
  ]);

  const arrange = async (): Promise<Arrangement> => {
    const kept = await keptRows(output, spec, shown, signal);
    if (groupedBy) return grouped(groupedBy.inspection, kept);
    const rows = sortedRows(output, spec);
    return { lines: kept ? rows.filter((row) => kept[row]) : rows };
  };
  const arrangement = recentArrangements.get(key) ?? recentArrangements.set(key, await arrange());
  return { ...arrangement, output, shown, window };
}
