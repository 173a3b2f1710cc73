import { formatValue, UnsupportedError, type Value } from '@gemline/expr';
import type { Column, Table } from './column';

export type CellReader = (row: number) => Value;

function unmaskedReader(column: Column): CellReader {
  switch (column.storage) {
    case 'unavailable':
      throw new UnsupportedError(column.reason);
    case 'dictionary': {
      const { values, dictionary } = column;
      return (row) => dictionary[values[row]];
    }
    default: {
      const { values } = column;
      return column.storage === 'int32' && column.type.kind === 'boolean'
        ? (row) => values[row] !== 0
        : (row) => values[row];
    }
  }
}

/** Reads any column cell by cell. Hot loops read the typed arrays instead. */
export function cellReader(column: Column): CellReader {
  const read = unmaskedReader(column);
  const valid = 'valid' in column ? column.valid : undefined;
  return valid ? (row) => (valid[row] ? read(row) : null) : read;
}

export function columnValues(column: Column): Value[] {
  const read = cellReader(column);
  return Array.from({ length: column.length }, (_, row) => read(row));
}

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
