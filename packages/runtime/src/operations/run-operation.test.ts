import { describe, expect, it } from 'vitest';
import { columnOf, reformat, rowsOf, table, windowGem } from '../testing/pipelines';

const flatten = (step: object) => ({ type: 'FlattenSchema', config: { steps: [{ column: 'x', ...step }] } });
const numbers = (count: number) => [table('x int', [[1]]), reformat({ x: `sequence(0, ${count - 1})` }), flatten({})];

describe('set operations', () => {
  const inputs = [table('x int', [[1], [1], [1], [2], [2], [null]]), table('x bigint', [[1], [1], [null], [3]])];

  it.each([
    ['union', true, ['1', '2', null, '3']],
    ['intersect', true, ['1', null]],
    ['intersect', false, ['1', '1', null]],
    ['except', true, ['2']],
    ['except', false, ['1', '2', '2']],
  ])('%s, distinct: %s', async (operation, distinct, expected) => {
    expect(
      await columnOf([...inputs, { type: 'SetOperation', inputs: ['gem0', 'gem1'], config: { operation, distinct } }]),
    ).toEqual(expected);
  });

  it('match columns by name, with null for a missing one', async () => {
    const union = { type: 'SetOperation', inputs: ['gem0', 'gem1'], config: { allowMissingColumns: true } };
    expect(await rowsOf([table('a string, b int', [['x', 1]]), table('B double', [[2.5]]), union])).toEqual([
      ['x', '1.0'],
      [null, '2.5'],
    ]);
  });
});

describe('other operations', () => {
  it('explode keeps or drops the rows without elements', async () => {
    const arrays = [table('n int', [[2], [0], [null]]), reformat({ x: 'slice(array(7, null), 1, n)' })];
    expect(await rowsOf([...arrays, flatten({ position: true })])).toEqual([
      ['0', '7'],
      ['1', null],
      [null, null],
      [null, null],
    ]);
    expect(await columnOf([...arrays, flatten({ keepEmpty: false })])).toEqual(['7', null]);
  });

  it('unpivot widens the values and keeps nulls', async () => {
    const wide = table('id int, a int, b double', [
      [1, 2, null],
      [3, 4, 0.5],
    ]);
    expect(await rowsOf([wide, { type: 'Unpivot', config: { columns: ['a', 'b'] } }])).toEqual([
      ['1', 'a', '2.0'],
      ['1', 'b', null],
      ['3', 'a', '4.0'],
      ['3', 'b', '0.5'],
    ]);
  });

  it('distinct takes -0.0 for 0.0, and NaN for NaN', async () => {
    expect(
      await columnOf([table('x double', [['-0.0'], [0], ['NaN'], ['NaN']]), { type: 'Deduplicate', config: {} }]),
    ).toEqual(['0.0', 'NaN']);
  });

  it('a sample keeps the rows that Spark keeps of one partition', async () => {
    expect(await columnOf([...numbers(30), { type: 'SampleRows', config: { fraction: 0.25, seed: 42 } }])).toEqual([
      '7',
      '16',
      '18',
      '26',
      '27',
    ]);
  });

  it('a failed check names its first row', async () => {
    const check = {
      type: 'DataQualityCheck',
      config: { onFailure: 'stop', checks: [{ rule: 'condition', condition: 'x < 3' }] },
    };
    await expect(rowsOf([...numbers(5), check])).rejects.toThrow(/check-failed.*2 rows, first on row 4 \(x = 3\)/);
  });

  it('an explode stops at the limit on rows', async () => {
    const lists = [...numbers(2500), windowGem([], [], { x: 'collect_list(x)' })];
    await expect(rowsOf([...lists, flatten({})])).rejects.toThrow(/limit-exceeded.*5,000,000 rows/);
  });

  it('a running list stops at the limit on elements', async () => {
    await expect(rowsOf([...numbers(7000), windowGem([], ['x'], { all: 'collect_list(x)' })])).rejects.toThrow(
      /limit-exceeded.*array elements/,
    );
  });
});
