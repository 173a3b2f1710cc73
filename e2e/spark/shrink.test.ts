import { expect, test } from 'vitest';
import { shrink } from '../differential/shrink';
import { pipelineInZone, previewOf, tableGem } from '../differential/trial';

test('shrinking keeps only the gem, expression, columns and row that a failure needs', async () => {
  const columns = ['id', 'qty', 'spare'].map((name) => ({ name, type: 'int' }));
  const outputs = ['id + 1', 'abs(round(id / qty)) + 2', 'spare'].map((expression, index) => ({
    target: `e${index}`,
    expression,
  }));
  const pipeline = pipelineInZone('UTC', [
    tableGem({
      columns,
      rows: [
        [1, 5, 0],
        [2, 0, 0],
        [3, 7, 0],
      ],
    }),
    { id: 'beside', type: 'Limit', inputs: ['input'], config: {} },
    { id: 'culprit', type: 'Reformat', inputs: ['input'], config: { columns: outputs } },
  ]);
  const { gems } = await shrink(pipeline, 'culprit', async (candidates) => {
    const previews = await Promise.all(candidates.map(previewOf));
    return candidates[
      previews.findIndex(({ diagnostics }) => diagnostics.some(({ code }) => code === 'divide-by-zero'))
    ];
  });
  expect(gems.map(({ config }) => config)).toEqual([
    { columns: columns.slice(0, 2), rows: [[2, 0]] },
    { columns: [{ target: 'e1', expression: 'id / qty' }] },
  ]);
});
