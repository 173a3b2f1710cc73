import { formatCells } from '@gemline/runtime';
import type { Inspection, Line, Page, PageRequest } from '../protocol/page';
import type { View } from './view';

/** More than any column is wide. Copying and downloading give whole cells. */
const LONGEST_CELL = 500;

function shortened(text: string | null): string | null {
  return text !== null && text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

/** As for the grid's cursor, a line past the end means the last one, and a heading means the row under it. */
function inspectLine({ output, lines, window }: View, wanted: number | undefined): Inspection | undefined {
  const values = window && output.valuesOf(window.summary.column);
  if (wanted === undefined || !window || !values || lines.length === 0) return undefined;
  const line = Math.min(wanted, lines.length - 1);
  const row = lines[lines[line] < 0 ? line + 1 : line];
  const cell = window.inspection.cell(row);
  return { ...cell, keys: window.keysAt(cell.position), value: shortened(formatCells(values, output.timeZone)(row)) };
}

export function readPage(view: View, request: PageRequest): Page {
  const { output, shown, lines, groupCount, window } = view;
  const allColumns = request.view.asInput
    ? output.columns.map((column) => ({ ...column, added: false, windowed: false }))
    : output.columns;
  const formatsOf = (indexes: readonly number[]): ((row: number) => string | null)[] =>
    indexes.map((index) => formatCells(output.table.columns[index], output.timeZone));
  const formats = formatsOf(shown.slice(request.columns.start, request.columns.end));
  const pinnedFormats = formatsOf(shown.filter((index) => request.view.pinned?.includes(allColumns[index].name)));

  const lineOf = (entry: number): Line => {
    if (entry >= 0 || !window) {
      return {
        kind: 'row',
        row: entry,
        number: window && groupCount !== undefined ? window.rowNumbers[entry] : entry + 1,
        position: window?.positions[entry],
        cells: formats.map((format) => shortened(format(entry))),
        pinnedCells: pinnedFormats.map((format) => shortened(format(entry))),
      };
    }
    const [start, end] = window.inspection.partitionStarts.subarray(~entry, ~entry + 2);
    return { kind: 'group', keys: window.keysAt(start), positions: { start, end } };
  };

  return {
    allColumns,
    columns: shown.map((index) => allColumns[index]),
    lineCount: lines.length,
    rowCount: lines.length - (groupCount ?? 0),
    outputRowCount: output.table.rowCount,
    groupCount,
    firstLine: request.lines.start,
    pinnedCount: pinnedFormats.length,
    firstColumn: request.columns.start,
    lines: Array.from(lines.subarray(request.lines.start, request.lines.end), lineOf),
    window: window?.summary,
    inspection: inspectLine(view, request.inspect),
  };
}
