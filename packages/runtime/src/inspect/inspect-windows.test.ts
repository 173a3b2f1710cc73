import { table } from '@gemline/gems/testing';
import { describe, expect, it } from 'vitest';
import { reformat, windowGem } from '../testing/chains';
import { previewOf } from '../testing/previews';
import { inspectWindows, windowColumns } from './inspect-windows';

/** In window order, the rows are 1, 3, 4, 2 for shop a, and then 0. */
const sales = table('sales', { shop: 'string', day: 'int', amount: 'int' }, [
  ['b', 1, 50],
  ['a', 1, 10],
  ['a', 9, 40],
  ['a', 2, null],
  ['a', 2, 30],
]);

async function inspectCell(expression: string, row: number, frame?: object) {
  const preview = await previewOf([sales, windowGem(['shop'], ['day'], { w: expression }, frame)]);
  return inspectWindows(preview, 'gem1', 'w')[0].cell(row);
}

describe('the frame inspector', () => {
  it('finds each window call behind a column, in a Reformat too', async () => {
    const over = 'OVER (PARTITION BY shop ORDER BY day)';
    const preview = await previewOf([
      sales,
      reformat({ twice: 'amount * 2', mean: `sum(amount) ${over} / count(*) ${over}` }),
    ]);
    expect(windowColumns(preview, 'gem1')).toEqual(['mean']);
    const windows = inspectWindows(preview, 'gem1', 'mean');
    expect(windows.map(({ label }) => label)).toEqual(['sum(amount)', 'count(*)']);
    expect([[...windows[0].order], [...windows[0].partitionStarts]]).toEqual([
      [1, 3, 4, 2, 0],
      [0, 4, 5],
    ]);
    expect(inspectWindows(preview, 'gem1', 'twice')).toEqual([]);
  });

  it('shows that the default frame takes in the peers', async () => {
    expect(await inspectCell('sum(amount)', 3)).toEqual({
      position: 1,
      partition: { start: 0, end: 4 },
      peers: { start: 1, end: 3 },
      frame: { start: 0, end: 3 },
      explanation: 'sum(amount) over 3 rows: 10 + 30 = 40',
    });
  });

  it.each([
    ['lag(amount) IGNORE NULLS', 4, 0, /takes 10 from the row 2 before this one, skipping nulls/],
    ['lead(amount)', 2, undefined, /finds no such row in the partition, so it gives null/],
    ['last(amount)', 3, 2, /takes 30 from the row 1 after this one, row 3 of the 3 in its frame/],
    ['max(amount)', 2, 3, /takes 40 from this row/],
    ['rank()', 4, undefined, /With 1 row ahead of it, its rank is 2. It ties with 1 other row/],
    ['avg(amount)', 4, undefined, /\(10 \+ 30\) \/ 2 = 20.0/],
  ])('explains %s', async (expression, row, picked, explanation) => {
    expect(await inspectCell(expression, row)).toMatchObject({
      picked,
      explanation: expect.stringMatching(explanation),
    });
  });

  it('shows an empty frame', async () => {
    const { frame, explanation } = await inspectCell('sum(amount)', 2, {
      type: 'range',
      start: { preceding: 3 },
      end: { preceding: 1 },
    });
    expect([frame.end - frame.start, explanation]).toEqual([0, 'sum(amount) has an empty frame, so it gives null.']);
  });
});
