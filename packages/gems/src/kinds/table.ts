import type { Value } from '@gemline/expr';
import { z } from 'zod';
import { columnConfig, counted, FILE_LIMITS, list, openObject } from '../model';
import { cellCast, cellConfig, resolveSchema, tryCell, type GemKind } from './rules';

const config = openObject({ columns: list(columnConfig), rows: list(z.array(cellConfig)) });

/** A wrong column type fails every row, and a few of them tell the story. */
const ERRORS_SHOWN = 5;

export const tableGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Input and output',
  summary: 'Rows that you type in',
  keywords: 'values literal constant type in enter data',
  describe: ({ rows, columns }) => `${counted(rows.length, 'row')}, ${counted(columns.length, 'column')}`,
  initial: {
    columns: [
      { name: 'id', type: 'int' },
      { name: 'name', type: 'string' },
    ],
    rows: [[1, '']],
  },
  inputs: { min: 0, max: 0 },

  lower({ columns, rows }, lowering) {
    // A row may leave out its last cells, so a small file can describe a table that fills the memory.
    if (rows.length * columns.length > FILE_LIMITS.tableCells) {
      const message = `This Table has ${counted(rows.length * columns.length, 'cell')}, and the limit is ${FILE_LIMITS.tableCells.toLocaleString('en-US')}. Move its rows into a data file.`;
      lowering.fail('limit-exceeded', message, ['rows']);
      return undefined;
    }
    const schema = resolveSchema(lowering, columns, 'columns');
    if (!schema) return undefined;
    const casts = schema.map(({ type }) => cellCast(type, lowering.semantics));
    let errors = 0;
    const fail = (message: string, ...place: number[]): null => {
      if (errors++ < ERRORS_SHOWN) lowering.fail('invalid-cell', message, ['rows', ...place]);
      return null;
    };
    const values = rows.map((cells, row): Value[] => {
      if (cells.length > schema.length) {
        fail(`Row ${row + 1} has ${cells.length} cells, and the table has ${counted(schema.length, 'column')}.`, row);
      }
      return casts.map((cast, column) => {
        const cell = tryCell(cast, cells[column] ?? null);
        return 'value' in cell
          ? cell.value
          : fail(`Row ${row + 1}, ${schema[column].name}: ${cell.failure}`, row, column);
      });
    });
    return errors > 0 ? undefined : { kind: 'values', schema, rows: values };
  },
};
