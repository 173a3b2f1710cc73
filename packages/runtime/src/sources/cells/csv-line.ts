import { EMPTY_TEXT } from './cell-grid';

function csvCell(cell: string): string {
  if (cell === EMPTY_TEXT) return '""';
  return /[",\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** A row as RFC 4180 spells it. Padding is quoted, so that it is kept. A lone null is spelled out, or its row would be a blank line. */
export function csvLine(cells: readonly string[]): string {
  return `${cells.map(csvCell).join(',') || '""'}\n`;
}
