import { table } from '@gemline/gems/testing';
import { describe, expect, it } from 'vitest';
import { memoryFiles } from '../sources/files/file-access';
import { aggregate, chainOf, column, filter, numbers, reformat, windowGem, type GemSketch } from '../testing/chains';
import { lastRows, previewOf } from '../testing/previews';
import type { Preview, PreviewProgress } from './preview';
import { PreviewSession } from './run-analysis';

const orders = table('orders', { id: 'int', shop: 'string', qty: 'int' }, [
  [1, 'a', 4],
  [2, 'a', 0],
  [3, 'b', 2],
]);

async function edited(before: GemSketch[], after: GemSketch[], session = new PreviewSession(memoryFiles({}))) {
  return [await session.run(chainOf(before)), await session.run(chainOf(after))];
}

const tableAt = (preview: Preview, ref: string) => preview.results.get(ref)!.table;
const codes = ({ diagnostics }: Preview) => diagnostics.map(({ gem, code }) => `${gem} ${code}`);

describe('an edit', () => {
  it('recomputes the changed gem and those below it, and no other', async () => {
    const chain = (condition: string) => [
      orders,
      filter('id > 0 AND qty < 4'),
      filter(condition),
      reformat({ id: 'id' }),
    ];
    const [before, after] = await edited(chain('qty = 0'), chain('qty = 2'));
    expect(['orders', 'gem1', 'gem2', 'gem3'].map((ref) => tableAt(before, ref) === tableAt(after, ref))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(lastRows(after)).toEqual([['3']]);
  });

  it('keeps the columns of a gem that it did not touch', async () => {
    const chain = (other: string) => [orders, windowGem(['shop'], ['id'], { n: 'row_number()', other })];
    const [before, after] = await edited(chain('lag(qty)'), chain('lead(qty)'));
    expect(tableAt(after, 'gem1').columns[3]).toBe(tableAt(before, 'gem1').columns[3]);
    expect(lastRows(after).map((row) => row[4])).toEqual(['0', null, null]);
  });

  it.each([
    ['0.0', '-0.0'],
    ['NaN', null],
  ])('tells a cell of %s from one of %s', async (first, second) => {
    const [, after] = await edited([column('x', 'double', [first])], [column('x', 'double', [second])]);
    expect(lastRows(after)).toEqual([[second]]);
  });

  it('follows the clock and the time zone', async () => {
    const session = new PreviewSession(memoryFiles({}));
    const gems = [column('x', 'int', [1]), reformat({ hour: 'hour(current_timestamp())' })];
    const hourAt = async (now: bigint, zone: string) => lastRows(await session.run(chainOf(gems, zone), { now }))[0][0];
    expect([await hourAt(0n, 'UTC'), await hourAt(3_600_000_000n, 'UTC'), await hourAt(0n, 'Asia/Tokyo')]).toEqual([
      '0',
      '1',
      '9',
    ]);
  });

  it('computes again what the cache had to drop', async () => {
    const session = new PreviewSession(memoryFiles({}), { cacheBytes: 0 });
    const [first] = await edited([orders, filter('qty = 0')], [orders, filter('qty = 2')], session);
    const again = await session.run(first.analysis.pipeline);
    expect(tableAt(again, 'gem1')).not.toBe(tableAt(first, 'gem1'));
    expect(lastRows(again)).toEqual(lastRows(first));
  });
});

describe('a run', () => {
  it('computes only what the asked gem needs, and reports its progress', async () => {
    const progress: PreviewProgress[] = [];
    const pipeline = chainOf([orders, filter('qty > 0'), filter('id > 1')]);
    const { results } = await new PreviewSession(memoryFiles({})).run(pipeline, {
      gem: 'gem1',
      onProgress: (step) => progress.push(step),
    });
    expect([...results.keys()]).toEqual(['orders', 'gem1']);
    expect(progress).toEqual([
      { gem: 'orders', done: 0, total: 2 },
      { gem: 'gem1', done: 1, total: 2 },
    ]);
  });

  it('hears a cancel from the event loop in the middle of a gem, and can run again', async () => {
    const join = { type: 'Join', inputs: ['numbers', 'numbers'], config: { condition: 'left.x + right.x = -1' } };
    const [session, controller] = [new PreviewSession(memoryFiles({})), new AbortController()];
    const onProgress = ({ gem }: PreviewProgress) =>
      gem === 'gem3' && setTimeout(() => controller.abort(new Error('stale')));
    await expect(
      session.run(chainOf([...numbers(20000), join]), { signal: controller.signal, onProgress }),
    ).rejects.toThrow('stale');
    expect(tableAt(await session.run(chainOf(numbers(20000))), 'numbers').rowCount).toBe(20000);
  });

  it('marks everything below a cut source as sampled', async () => {
    const source = { type: 'Source', config: { format: 'csv', path: 'a.csv' } };
    const pipeline = chainOf([orders, source, aggregate([], { n: 'count(*)' })]);
    const session = new PreviewSession(memoryFiles({ 'a.csv': 'id,qty\n1,5\n2,6\n3,7\n' }));
    const sampled = async (sampleRows: number) =>
      [...(await session.run(pipeline, { sampleRows })).results.values()].map((result) => result.sampled);
    expect([await sampled(2), await sampled(3)]).toEqual([
      [false, true, true],
      [false, false, false],
    ]);
  });
});

describe('a failure on data', () => {
  it('names the row, its values, the field and the place, and blocks only what is below', async () => {
    const preview = await previewOf([
      orders,
      reformat({ id: 'id', each: '1 + id / qty' }),
      filter('id > 0'),
      { ...filter('id > 1'), inputs: ['orders'] },
    ]);
    expect(preview.diagnostics).toMatchObject([
      {
        severity: 'error',
        gem: 'gem1',
        path: ['columns', 1, 'expression'],
        span: { start: 4, end: 12 },
        message: expect.stringContaining('row 2 (id = 2, qty = 0)'),
      },
    ]);
    expect([...preview.results.keys()]).toEqual(['orders', 'gem3']);
  });

  it('names the group of an aggregate, and the function that gives null instead', async () => {
    const big = table('big', { shop: 'string', n: 'bigint' }, [
      ['a', 1],
      ['b', '9223372036854775807'],
      ['b', 1],
    ]);
    const { diagnostics } = await previewOf([big, aggregate(['shop'], { total: 'sum(n)' })]);
    expect(diagnostics[0].message).toMatch(/the group with shop = 'b'.*try_sum/);
  });
});

describe('what only Spark can compute', () => {
  const withUdf = [orders, reformat({ id: 'id', score: 'my_udf(qty)' })];

  it('leaves the other columns running, here and below', async () => {
    const preview = await previewOf([...withUdf, windowGem(['id'], [], { n: 'count(*)', best: 'max(score)' })]);
    expect(tableAt(preview, 'gem2').columns.map(({ storage }) => storage)).toEqual([
      'int32',
      'unavailable',
      'int64',
      'unavailable',
    ]);
    expect(codes(preview)).toContain('gem1 preview-unsupported');
  });

  it.each([
    ['a condition', filter('score IS NULL')],
    ['a grouping key', aggregate(['score'], { n: 'count(*)' })],
    ['a generator', reformat({ id: 'id', part: 'stack(2, 1, 2)' })],
    ['a script', { type: 'Script', config: { python: 'return in0', schema: [{ name: 'id', type: 'int' }] } }],
  ])('makes the rows unknown from %s on', async (_, gem) => {
    const preview = await previewOf([...withUdf, gem, aggregate([], { n: 'count(*)' })]);
    expect(preview.results.get('gem3')).toMatchObject({
      unavailable: expect.any(String),
      table: { rowCount: 0, columns: [{ storage: 'unavailable' }] },
    });
    expect(codes(preview)).toContain('gem2 preview-unsupported');
  });
});
