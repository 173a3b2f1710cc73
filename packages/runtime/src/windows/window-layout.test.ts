import { INT, type Schema, type WindowExpr } from '@gemline/expr';
import { describe, expect, it } from 'vitest';
import { ResultCache } from '../cache/result-cache';
import { tableFromRows } from '../columns/build-column';
import type { Table } from '../columns/column';
import { resolveOver } from '../testing/resolve';
import { runWindow } from './run-window';

const schema: Schema = ['shop', 'day', 'amount'].map((name) => ({ name, type: INT }));
const sales = tableFromRows(schema, [
  [1, 2, 10],
  [1, 1, 20],
  [2, 1, 30],
]);

describe("a window's sort", () => {
  const context = { environment: { timeZone: 'UTC', now: 0n }, cache: new ResultCache() };
  const layoutOf = (text: string, table: Table = sales) =>
    runWindow(resolveOver(schema, text).expr as WindowExpr, table, context).layout;
  const KEYS = 'PARTITION BY shop % 2 ORDER BY day';

  it('is reused by another function and frame, and after another column has changed', () => {
    const edited = { ...sales, columns: sales.columns.with(2, sales.columns[0]) };
    expect(layoutOf(`sum(amount) OVER (${KEYS} ROWS 1 PRECEDING)`, edited)).toBe(layoutOf(`rank() OVER (${KEYS})`));
  });

  it('is done again when a key or its data has changed', () => {
    const edited = { ...sales, columns: sales.columns.with(1, sales.columns[2]) };
    const layouts = [
      layoutOf(`rank() OVER (${KEYS})`),
      layoutOf(`rank() OVER (${KEYS} DESC)`),
      layoutOf(`rank() OVER (${KEYS})`, edited),
    ];
    expect(layouts.map(({ order }) => [...order])).toEqual([
      [2, 1, 0],
      [2, 0, 1],
      [2, 0, 1],
    ]);
  });
});
