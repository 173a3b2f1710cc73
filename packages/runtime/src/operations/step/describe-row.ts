import type { Expr } from '@gemline/expr';
import { columnNamed, formatCells, type Column, type Table } from '../../columns';
import { namesRead } from '../../compute/compute-scalar';

const VALUES_SHOWN = 4;
const CHARACTERS_SHOWN = 60;

/** Such as `qty = 0, price = 2.50`. */
export function describeCells(cells: readonly (readonly [string, Column])[], row: number, timeZone: string): string {
  return cells
    .map(([name, column]) => {
      const text = formatCells(column, timeZone)(row);
      const cut = text !== null && text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text;
      return `${name} = ${cut !== null && column.type.kind === 'string' ? `'${cut}'` : cut}`;
    })
    .join(', ');
}

/** Names a row of a step's input, with the values that the expression reads in it. */
export function describeRow(expr: Expr, table: Table, row: number, timeZone: string): string {
  const cells = namesRead(expr).map((name) => [name, columnNamed(table, name)] as const);
  const shown = cells.filter(([, column]) => column.storage !== 'unavailable').slice(0, VALUES_SHOWN);
  const values = describeCells(shown, row, timeZone);
  return `row ${row + 1}${values && ` (${values})`}`;
}
