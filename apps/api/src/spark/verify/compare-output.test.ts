import { parseType, type Value } from '@gemline/expr';
import { tableFromRows, type Undetermined } from '@gemline/runtime';
import { expect, test } from 'vitest';
import type { TextRow } from '../judge/protocol';
import { compareOutput, type Comparison, type Expectation } from './compare-output';

function compare(types: string[], preview: Value[][], spark: TextRow[], more: Partial<Expectation> = {}): Comparison {
  const schema = types.map((type, index) => ({ name: `c${index}`, type: parseType(type) }));
  const result = { table: tableFromRows(schema, preview), sampled: false };
  const columns = types.map((type, index) => ({ name: `c${index}`, type }));
  return compareOutput({ result, timeZone: 'UTC', isSummed: false, runs: [], ...more }, { columns, rows: spark });
}

test('rows match in any order, and each as often as it occurs', () => {
  expect(compare(['int'], [[1], [2], [2]], [['2'], ['1'], ['2']]).difference).toBeUndefined();
  expect(compare(['int'], [[1], [2], [2]], [['2'], ['1'], ['1']]).difference).toMatchObject({ row: 3, column: 'c0' });
  expect(compare(['int'], [[1], [2]], [['1']]).difference?.message).toBe(
    'the preview has 2 rows, and Spark has 1, without ["2"]',
  );
  expect(compare(['int'], [], [[null]]).difference?.message).toBe(
    'the preview has 0 rows, and Spark has 1, such as [null]',
  );
  expect(compare(['string'], [['null']], [[null]]).difference).toBeDefined();
});

test('a differing row is set beside the one most like it', () => {
  const { difference } = compare(
    ['int', 'int', 'string'],
    [
      [1, 1, 'a'],
      [2, 2, 'b'],
    ],
    [
      ['2', '2', 'y'],
      ['1', '1', 'x'],
    ],
  );
  expect(difference).toEqual({ kind: 'rows', row: 1, column: 'c2', message: 'the preview has "a", and Spark has "x"' });
});

test.each([
  [0.3, '0.30000000000000004', true],
  [0.3, '0.3001', false],
  [0.002, '2.0E-3', false],
  [0, '-0.0', false],
  [0, '1.0E-17', false],
  [NaN, 'Infinity', false],
])('the double %s beside %s: %s', (preview, spark, agrees) => {
  expect(compare(['double'], [[preview]], [[spark]]).difference === undefined).toBe(agrees);
});

test('only a sum may miss zero by a rounding error, and decimals get no tolerance', () => {
  expect(compare(['double'], [[0]], [['1.0E-17']], { isSummed: true }).difference).toBeUndefined();
  expect(
    compare(['decimal(20,15)'], [[10n ** 15n]], [['1.000000000000001']], { isSummed: true }).difference,
  ).toBeDefined();
});

test('sorted rows may swap only with those that they tie with', () => {
  const runs = [
    [0, 2],
    [2, 3],
  ] as const;
  expect(compare(['int'], [[1], [2], [3]], [['2'], ['1'], ['3']], { runs }).difference).toBeUndefined();
  expect(compare(['int'], [[1], [2], [3]], [['1'], ['3'], ['2']], { runs }).difference).toMatchObject({
    kind: 'order',
    row: 2,
  });
});

test('what is undetermined is noted, and the rest is still compared', () => {
  const undetermined: Undetermined = { columns: new Map([[0, { cause: 'row order', elementOrderOnly: true }]]) };
  expect(compare(['array<int>'], [[[1, 2]]], [['[2, 1]']], { undetermined })).toMatchObject({
    difference: undefined,
    notes: [{ column: 'c0' }],
  });
  expect(compare(['array<int>'], [[[1, 2]]], [['[2, 2]']], { undetermined }).difference).toBeDefined();
  const anyRows: Undetermined = { rows: { cause: 'tie order', sameCount: true }, columns: new Map() };
  expect(compare(['int'], [[1]], [['2']], { undetermined: anyRows }).difference).toBeUndefined();
  expect(compare(['int'], [[1]], [], { undetermined: anyRows }).difference).toBeDefined();
});
