import { formatCells } from '@gemline/runtime';
import type { TextRequest } from '../protocol/page';
import { inSlices } from './in-slices';
import type { View } from './view';

const STARTS_A_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const PLAIN_NUMBER = /^[+-]?\d+(?:\.\d+)?(?:E[+-]?\d+)?$/i;

/** A spreadsheet may split on any of these, whatever the file uses, and then run what follows. */
const NEEDS_QUOTES = { csv: /^$|[",;\t\r\n]/, tsv: /^"|[\t\r\n]/ };

/**
 * One cell of a CSV file, or of tab-separated text for the clipboard. Text that a spreadsheet would run as a formula
 * gets a leading apostrophe. In CSV, null is nothing and the empty string is `""`, as Spark writes them.
 */
export function spreadsheetCell(text: string | null, format: 'csv' | 'tsv'): string {
  if (text === null) return '';
  const safe = STARTS_A_FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES[format].test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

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
