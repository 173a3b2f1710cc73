import { analyzePipeline, type CapturedGem } from '@gemline/gems';
import { gem, pipelineOf, table, type GemJson } from '@gemline/gems/testing';
import { expect, test } from 'vitest';
import { captureGems } from './capture-gems';

const numbers = (id: string, from: number): GemJson =>
  table(
    id,
    { id: 'int', team: 'int' },
    Array.from({ length: 60 }, (_, row) => [from + row, row % 20]),
  );

async function captureLast(...gems: GemJson[]): Promise<CapturedGem | undefined> {
  const analysis = analyzePipeline(pipelineOf([numbers('left', 0), numbers('right', 50), ...gems]));
  return (await captureGems({ analysis, sources: new Map() })).find((captured) => captured.gem === gems.at(-1)?.id);
}

test('a window gets rows that share a partition, and its answer is computed on those alone', async () => {
  const windowUse = [{ target: 'total', expression: 'sum(id)' }];
  const captured = await captureLast(gem('totals', 'WindowFunction', ['left'], { partitionBy: ['team'], windowUse }));
  expect(captured?.outputs[0]?.rows.map((row) => row[2])).toEqual([60n, 63n, 60n, 63n, 60n, 63n]);
});

test('a join gets rows that match, and a filter rows on both sides', async () => {
  const joined = await captureLast(gem('joined', 'Join', ['left', 'right'], { keys: [{ left: 'id', right: 'id' }] }));
  expect(joined?.outputs[0]?.rows.map(([id]) => id)).toEqual([50, 51]);
  const late = await captureLast(gem('late', 'Filter', ['left'], { condition: 'id > 40' }));
  expect([late?.inputs[0].rows.length, late?.outputs[0]?.rows.length]).toEqual([6, 3]);
});

test('columns that Spark may answer differently are left out, and the clock stands still', async () => {
  const windowUse = [
    { target: 'n', expression: 'row_number()' },
    { target: 'at', expression: 'now()' },
  ];
  const numbered = gem('numbered', 'WindowFunction', ['left'], {
    partitionBy: ['team'],
    orderBy: [{ expression: 'team' }],
    windowUse,
  });
  expect((await captureLast(numbered))?.outputs[0]?.schema.map(({ name }) => name)).toEqual(['id', 'team']);
  const below = await captureLast(numbered, gem('same', 'Reformat', ['numbered']));
  expect(below?.inputs[0].rows[0][3]).toBe(BigInt(Date.UTC(2025, 0, 1)) * 1000n);
});
