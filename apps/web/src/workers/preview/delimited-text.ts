import { formatCells } from '@gemline/runtime';
import type { TextRequest } from '../protocol/page';
import { inSlices } from './in-slices';
import { spreadsheetCell } from './spreadsheet-cell';
import type { View } from './view';

const FORMATS = {
  // Without the byte order mark, Excel reads UTF-8 as the local code page.
  csv: { opening: '\uFEFF', separator: ',', lineEnd: '\r\n', closing: '\r\n', type: 'text/csv' },
  tsv: { opening: '', separator: '\t', lineEnd: '\n', closing: '', type: 'text/plain' },
};
const RECORDS_PER_PART = 10_000;

/** The view's rows in its order, without the headings of partitions. */
export async function delimitedText(
  view: View,
  { format, selection }: TextRequest,
  signal?: AbortSignal,
): Promise<Blob> {
  const { output } = view;
  const { opening, separator, lineEnd, closing, type } = FORMATS[format];
  const shown = view.shown.slice(selection?.columns.start, selection?.columns.end);
  const rows = view.lines.subarray(selection?.lines.start, selection?.lines.end).filter((entry) => entry >= 0);
  const readers = shown.map((index) =>
    // An empty cell would pass for a null.
    output.columns[index].unavailable === undefined
      ? formatCells(output.table.columns[index], output.timeZone)
      : () => '(not previewed)',
  );
  const record = (cells: readonly (string | null)[]): string =>
    cells.map((cell) => spreadsheetCell(cell, format)).join(separator);

  const parts: Blob[] = [];
  let records = selection ? [] : [record(shown.map((index) => output.columns[index].name))];
  await inSlices(rows.length, signal, (index) => {
    if (records.length === RECORDS_PER_PART) {
      parts.push(new Blob([records.join(lineEnd), lineEnd]));
      records = [];
    }
    records.push(record(readers.map((read) => read(rows[index]))));
  });
  return new Blob([opening, ...parts, records.join(lineEnd), closing], { type });
}
