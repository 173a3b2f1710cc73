import { UnsupportedError, type Value } from '@gemline/expr';
import type { Column } from './column';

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
