import { describe, expect, it } from 'vitest';
import { PREVIEW_LIMITS } from './errors/limits';
import { PreviewSession } from './session/run-analysis';
import { memoryFiles } from './sources/files/file-access';
import { chainOf, filter, numbers, reformat, type GemSketch } from './testing/chains';
import { lowerLimit } from './testing/lower-limit';
import { rowsOf } from './testing/previews';

describe('the limit on produced rows', () => {
  const inputs = ['numbers', 'numbers'];
  const join = (type: string, condition: string) => [{ type: 'Join', inputs, config: { type, condition } }];

  it.each<[name: string, rows: number, gems: GemSketch[]]>([
    ['a join that tests each pair', 6, join('inner', 'left.x < right.x')],
    ['a full join, with the rows that have no partner', 7, join('full', 'left.x = right.x + 3')],
    ['a union', 8, [{ type: 'SetOperation', inputs, config: { operation: 'union', distinct: false } }]],
    ['an unpivot', 8, [reformat({ a: 'x', b: 'x' }), { type: 'Unpivot', config: { columns: ['a', 'b'] } }]],
  ])('lets %s give just that many', async (_, rows, gems) => {
    lowerLimit(PREVIEW_LIMITS, 'producedRows', rows);
    expect(await rowsOf([...numbers(4), ...gems])).toHaveLength(rows);
    lowerLimit(PREVIEW_LIMITS, 'producedRows', rows - 1);
    await expect(rowsOf([...numbers(4), ...gems])).rejects.toThrow(
      `limit-exceeded: This gem needs more than ${rows - 1} rows`,
    );
  });
});

it('keeps earlier results only within the limit on the cache', async () => {
  const isKept = async () => {
    const session = new PreviewSession(memoryFiles({}));
    const run = async (condition: string) =>
      (await session.run(chainOf([...numbers(4), filter(condition)]))).results.get('gem3')?.table;
    const [first, , again] = [await run('x = 1'), await run('x = 2'), await run('x = 1')];
    return again === first;
  };
  expect(await isKept()).toBe(true);
  lowerLimit(PREVIEW_LIMITS, 'cacheBytes', 0);
  expect(await isKept()).toBe(false);
});
