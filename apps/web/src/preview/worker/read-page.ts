import { formatCells, type CellInspection } from '@gemline/runtime';
import type { Line, Page, PageRequest } from '../protocol/page';
import type { View } from './view';

/** More than any column is wide. Copying and downloading give whole cells. */
const LONGEST_CELL = 500;

function shortened(text: string | null): string | null {
  return text !== null && text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

/** As the grid's cursor does, a line past the end means the last one, and a heading means the row under it. */
function inspectLine({ lines, window }: View, wanted: number | undefined): CellInspection | undefined {
  if (wanted === undefined || !window || lines.length === 0) return undefined;
  const line = Math.min(wanted, lines.length - 1);
  return window.inspection.cell(lines[lines[line] < 0 ? line + 1 : line]);
}

export function readPage(view: View, request: PageRequest): Page {
  const { output, shown, lines, groupCount, window } = view;
  const formats = shown
    .slice(request.columns.start, request.columns.end)
    .map((index) => formatCells(output.table.columns[index], output.timeZone));

  const lineOf = (entry: number): Line => {
    if (entry >= 0 || !window) {
      return {
        kind: 'row',
        row: entry,
        position: window?.positions[entry],
        cells: formats.map((format) => shortened(format(entry))),
      };
    }
    const [start, end] = window.inspection.partitionStarts.subarray(~entry, ~entry + 2);
    const keys = window.keysOf(~entry).map(({ name, value }) => ({ name, value: shortened(value) }));
    return { kind: 'group', keys, positions: { start, end } };
  };

  return {
    ref: output.ref,
    allColumns: output.columns,
    columns: shown.map((index) => output.columns[index]),
    lineCount: lines.length,
    rowCount: lines.length - (groupCount ?? 0),
    groupCount,
    firstLine: request.lines.start,
    firstColumn: request.columns.start,
    lines: Array.from(lines.subarray(request.lines.start, request.lines.end), lineOf),
    window: window?.summary,
    inspection: inspectLine(view, request.inspect),
  };
}
