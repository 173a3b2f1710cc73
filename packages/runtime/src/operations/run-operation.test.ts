import { table } from '@gemline/gems/testing';
import { describe, expect, it } from 'vitest';
import { column, numbers, reformat, windowGem } from '../testing/chains';
import { lastColumnOf, rowsOf } from '../testing/previews';

const flatten = (step: object) => ({ type: 'FlattenSchema', config: { steps: [{ column: 'x', ...step }] } });

describe('set operations', () => {
  const inputs = [
    table('a', { x: 'int' }, [[1], [1], [1], [2], [2], [null]]),
    table('b', { x: 'bigint' }, [[1], [1], [null], [3]]),
  ];

  it.each([
    ['union', true, ['1', '2', null, '3']],
    ['intersect', true, ['1', null]],
    ['intersect', false, ['1', '1', null]],
    ['except', true, ['2']],
    ['except', false, ['1', '2', '2']],
  ])('%s, distinct: %s', async (operation, distinct, expected) => {
    expect(
      await lastColumnOf([...inputs, { type: 'SetOperation', inputs: ['a', 'b'], config: { operation, distinct } }]),
    ).toEqual(expected);
  });

  it('match columns by name, with null for a missing one', async () => {
    const union = { type: 'SetOperation', inputs: ['a', 'b'], config: { allowMissingColumns: true } };
    expect(
      await rowsOf([table('a', { a: 'string', b: 'int' }, [['x', 1]]), table('b', { B: 'double' }, [[2.5]]), union]),
    ).toEqual([
      ['x', '1.0'],
      [null, '2.5'],
    ]);
  });
});

describe('other operations', () => {
  it('explode keeps or drops the rows without elements', async () => {
    const arrays = [column('n', 'int', [2, 0, null]), reformat({ x: 'slice(array(7, null), 1, n)' })];
    expect(await rowsOf([...arrays, flatten({ position: true })])).toEqual([
      ['0', '7'],
      ['1', null],
      [null, null],
      [null, null],
    ]);
    expect(await lastColumnOf([...arrays, flatten({ keepEmpty: false })])).toEqual(['7', null]);
  });

  it('unpivot widens the values and keeps nulls', async () => {
    const wide = table('wide', { id: 'int', a: 'int', b: 'double' }, [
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
      await lastColumnOf([column('x', 'double', ['-0.0', 0, 'NaN', 'NaN']), { type: 'Deduplicate', config: {} }]),
    ).toEqual(['0.0', 'NaN']);
  });

  it('a sample keeps the rows that Spark keeps of one partition', async () => {
    expect(await lastColumnOf([...numbers(30), { type: 'SampleRows', config: { fraction: 0.25, seed: 42 } }])).toEqual([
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
