import { formatValue } from '@gemline/expr';
import type { Column, Table } from './column';
import { cellReader } from './read-column';

/** Spells cells as `CAST(value AS STRING)` does. The cells of an unavailable column are null. */
export function formatCells(column: Column, timeZone: string): (row: number) => string | null {
  if (column.storage === 'unavailable') return () => null;
  const read = cellReader(column);
  return (row) => formatValue(read(row), column.type, timeZone);
}

export function formatRows(table: Table, timeZone: string, rows: Iterable<number>): (string | null)[][] {
  const formats = table.columns.map((column) => formatCells(column, timeZone));
  return Array.from(rows, (row) => formats.map((format) => format(row)));
}
