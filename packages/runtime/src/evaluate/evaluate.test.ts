import { caster, parseType, STRING, UnsupportedError, type StructType } from '@gemline/expr';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableFromRows } from '../columns/build-column';
import type { Table } from '../columns/column';
import { asDictionary } from '../columns/dictionary';
import { columnValues } from '../columns/read-column';
import { take } from '../columns/take';
import { resolveOver } from '../testing/resolve';
import { evaluate } from './evaluate';
import { RowError } from '../errors/row-error';

function tableOf(columns: string, rows: (string | null)[][]): Table {
  const { fields } = parseType(`struct<${columns}>`) as StructType;
  const table = tableFromRows(
    fields,
    rows.map((row) => row.map((cell, index) => caster(STRING, fields[index].type, 'UTC')(cell))),
  );
  return {
    ...table,
    columns: table.columns.map((column) => (column.type.kind === 'string' ? asDictionary(column) : column)),
  };
}

function run(text: string, table: Table) {
  return columnValues(
    evaluate(resolveOver(table.schema, text).expr!, table, { environment: { timeZone: 'UTC', now: 0n } }),
  );
}

function outcome(text: string, table: Table) {
  try {
    return run(text, table);
  } catch (error) {
    if (error instanceof RowError) return error;
    throw error;
  }
}

const orders = tableOf('qty: int, code: string', [
  ['4', '7'],
  ['0', 'x'],
  [null, '7'],
  ['2', '7'],
]);

test.each([
  ['1 + 8 / qty', '8 / qty', '8.0 / 0.0 divides by zero. try_divide gives null instead.'],
  ['abs(CAST(code AS int))', 'CAST(code AS int)', "'x' cannot be read as int. try_cast gives null instead."],
  [
    'qty - 2147483647 - 2',
    'qty - 2147483647 - 2',
    '-2147483647 - 2 does not fit int. try_subtract gives null instead.',
  ],
])('%s fails at its row and place', (text, at, message) => {
  const error = outcome(text, orders) as RowError;
  expect([error.row, text.slice(error.span!.start, error.span!.end), error.message]).toEqual([1, at, message]);
});

test.each([
  ['if(qty = 0, NULL, 8 / qty)', [2, null, null, 4]],
  ['qty != 0 AND 8 / qty > 3', [false, false, null, true]],
  ["CASE WHEN code != 'x' THEN int(code) END", [7, null, 7, 7]],
  ['coalesce(qty, int(code))', [4, 0, 7, 2]],
  ['NULL / int(code)', [null, null, null, null]],
  ['CAST(code AS interval day) / NULL', [null, null, null, null]],
  ["if(qty > 9, code RLIKE '(', false)", [false, false, false, false]],
])('%s does not fail in a branch that no row takes', (text, values) => {
  expect(run(text, orders)).toEqual(values);
});

test.each([
  ['none', '/', 'int(code)', 'fails', 'is null'],
  ['none', '*', 'int(code)', 'is null', 'fails'],
  ['make_dt_interval(none)', '*', 'int(code)', 'is null', 'is null'],
  ['none', '*', 'make_ym_interval(int(code))', 'fails', 'fails'],
  ['date_from_unix_date(none)', '+', 'int(code)', 'is null', 'is null'],
  ['make_interval(none)', '+', 'timestamp(code)', 'fails', 'fails'],
])('%s %s %s %s, and the other way round it %s', (nothing, operator, failing, ...expected) => {
  const table = tableOf('none: int, code: string', [[null, 'x']]);
  const outcomes = [`${nothing} ${operator} ${failing}`, `${failing} ${operator} ${nothing}`].map((text) =>
    outcome(text, table),
  );
  expect(outcomes).toEqual(expected.map((kind) => (kind === 'fails' ? expect.any(RowError) : [null])));
});

test('a string that is left in the dictionary, and that no row has, cannot fail', () => {
  expect(run('int(code)', take(orders, Int32Array.of(0, 2, 3, 3)))).toEqual([7, 7, 7, 7]);
});

test('a divisor is computed once, however deeply try_divide nests', () => {
  expect(run(`${'try_divide(8, '.repeat(60)}qty${')'.repeat(60)}`, orders)).toEqual([4, null, null, 2]);
});

test('an inner lambda sees and shadows the parameters of an outer one', () => {
  const text = 'transform(array(1, 2), x -> aggregate(array(10), x, (sum, x) -> sum + x) + x + qty)';
  expect(run(text, orders)[0]).toEqual([16, 18]);
});

test.each([
  'qty + mystery(code)',
  'CAST(1e20BD AS timestamp)',
  'array(1, 2)[qty % 2]',
  'element_at(array(1, 2), qty % 2 + 1)',
])('%s is unsupported', (text) => {
  expect(() => run(text, orders)).toThrow(UnsupportedError);
});

test('whole columns give what single rows give', () => {
  const cell = (...texts: string[]) => fc.constantFrom(...texts, null);
  const row = fc.tuple(
    cell('0', '3', '-7', '127', '-128'),
    cell('0', '-2', '46341', '2147483647'),
    cell('0', '5', '94906267', '9007199254740993'),
    cell('0', '-0.0', '0.1', 'NaN', '1e308'),
    cell('0', '0.1', '3e38'),
    cell('0', '-1.25', '99999999.99'),
    cell('0.5', '0.007', '123456789012.345'),
    cell('1', 'a'),
  );
  const operand = fc.constantFrom(...'y i l d f m w s y i m 0 2 1.5 0.1D NULL'.split(' '));
  const arithmetic = fc.tuple(operand, fc.constantFrom(...'+-*/%'), operand).map((parts) => parts.join(' '));
  const comparison = fc
    .tuple(fc.oneof(operand, arithmetic), fc.constantFrom('=', '!=', '<', '>='), operand)
    .map((parts) => parts.join(' '));
  const text = fc.oneof(
    arithmetic,
    comparison,
    fc
      .tuple(comparison, fc.constantFrom('AND', 'OR', 'AND NOT', 'IS NULL OR'), comparison)
      .map((parts) => parts.join(' ')),
    fc
      .tuple(operand, fc.constantFrom('tinyint', 'bigint', 'double', 'float', 'decimal(9,3)'))
      .map((parts) => parts.join('::')),
  );
  const property = fc.property(fc.array(row, { minLength: 2, maxLength: 5 }), text, (rows, written) => {
    const table = tableOf(
      'y: tinyint, i: int, l: bigint, d: double, f: float, m: decimal(10,2), w: decimal(30,3), s: string',
      rows,
    );
    fc.pre(resolveOver(table.schema, written).expr !== undefined);
    const singles = rows.map((_, index) => outcome(written, take(table, Int32Array.of(index))));
    const failingRow = singles.findIndex((single) => single instanceof RowError);
    if (failingRow >= 0) expect(outcome(written, table)).toMatchObject({ row: failingRow });
    else expect(outcome(written, table)).toEqual(singles.flat());
  });
  fc.assert(property, { seed: 6, numRuns: 600 });
});
