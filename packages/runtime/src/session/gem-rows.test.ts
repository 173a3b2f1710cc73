import { RECIPES, applyFix, type Pipeline } from '@gemline/gems';
import { ADVICE_CASES, ORDERS, belowOrders, gem, pipelineOf, visitsWith } from '@gemline/gems/testing';
import { describe, expect, it } from 'vitest';
import { previewOf, rowsOf } from '../testing/previews';

const cellsAt = async (pipeline: Pipeline, column: number) =>
  (await rowsOf(pipeline)).map((row) => String(row.at(column))).join(' ');

describe('recipes', () => {
  const lastColumn: Record<string, string> = {
    'running-total': '10 10 40 100 0',
    'moving-average-rows': '10.0 10.0 30.0 45.0 0.0',
    'moving-average-days': '10.0 20.0 20.0 60.0 0.0',
    'share-of-total': '0.1 null 0.3 0.6 null',
    'change-from-previous': 'null null null 30 null',
    'top-n': '2 1 1',
    'latest-per-key': '60 0',
    'fill-forward': '10 10 30 60 0',
    sessions: '1 2 2 3 1',
  };

  it.each(RECIPES)('$title gives its values, and needs no advice', async (recipe) => {
    expect((await previewOf(visitsWith(recipe))).diagnostics).toEqual([]);
    expect(await cellsAt(visitsWith(recipe), -1)).toBe(lastColumn[recipe.id]);
  });
});

describe('fixes', () => {
  const fixed = async (pipeline: Pipeline, code: string) => {
    const advice = (await previewOf(pipeline)).diagnostics.find((found) => found.code === code);
    return applyFix(pipeline, 'subject', advice!.fixes![0]);
  };

  it.each(ADVICE_CASES['window-quadratic'].raised)('reversing a frame changes no value (%#)', async (pipeline) => {
    expect(await rowsOf(await fixed(pipeline, 'window-quadratic'))).toEqual(await rowsOf(pipeline));
  });

  it('picks the first row by the order that an Aggregate would lose', async () => {
    const code = 'aggregate-order-dependent';
    expect(await rowsOf(await fixed(ADVICE_CASES[code].raised[0], code))).toEqual([
      ['7', 'Nice', '3'],
      ['8', 'Lyon', '2'],
    ]);
  });
});

describe('gems that lower to several operations', () => {
  const byCity = { keys: ['city'], orderBy: [{ expression: 'amount' }] };
  const outputOf = (port: string, type: string, config: object) =>
    pipelineOf([ORDERS, gem('subject', type, ['orders'], config), gem('output', 'Reformat', [`subject.${port}`])]);

  it('Deduplicate keeps the first, the last or the unique rows', async () => {
    expect(await cellsAt(belowOrders('Deduplicate', { keep: 'first', ...byCity }), 0)).toBe('2 3');
    expect(await cellsAt(belowOrders('Deduplicate', { keep: 'last', ...byCity }), 0)).toBe('4 5');
    expect(await cellsAt(belowOrders('Deduplicate', { keep: 'unique', keys: ['city', 'customer_id'] }), 0)).toBe(
      '3 4 5',
    );
  });

  it('RowDistributor loses no row whose condition is null', async () => {
    const config = { outputs: [{ name: 'large', condition: 'amount > 30' }], otherwise: 'rest' };
    expect(await cellsAt(outputOf('rest', 'RowDistributor', config), 0)).toBe('1 2 3');
  });

  it('DataQualityCheck says why each row failed, or stops', async () => {
    const checks = [
      { rule: 'notNull', columns: ['amount'] },
      { rule: 'condition', condition: 'amount < 50' },
    ];
    expect(await cellsAt(outputOf('passed', 'DataQualityCheck', { checks }), 0)).toBe('1 3 5');
    const failed = await rowsOf(outputOf('failed', 'DataQualityCheck', { checks }));
    expect(failed.map((row) => row.at(-1))).toEqual(['null: amount; not true: amount < 50', 'not true: amount < 50']);
    await expect(rowsOf(belowOrders('DataQualityCheck', { checks, onFailure: 'stop' }))).rejects.toThrow(
      'null: amount',
    );
  });
});
