import { describe, expect, it } from 'vitest';
import { chainOf, column, windowGem, type Cell } from '../testing/chains';
import { lastColumnOf } from '../testing/previews';

function frameSizes(
  type: string,
  keys: Cell[],
  start: object | string,
  end: object | string = 'currentRow',
  order = 'key',
  zone = 'UTC',
) {
  const counting = windowGem([], [order], { n: 'count(*)' }, { type: 'range', start, end });
  return lastColumnOf(chainOf([column('key', type, keys), counting], zone));
}

describe('a range offset, as on Spark', () => {
  it("is cast to the key's type", async () => {
    expect(await frameSizes('int', [1, 2, 3], { preceding: '1.9' })).toEqual(['1', '2', '2']);
    expect(await frameSizes('decimal(2,1)', ['1.5', '2.5'], { preceding: '0.96' })).toEqual(['1', '2']);
    await expect(frameSizes('tinyint', [1], { preceding: 200 })).rejects.toThrow(/tinyint/);
  });

  it('fails on overflow only for a row that still has rows to test', async () => {
    await expect(frameSizes('int', [1, -2147483648], { preceding: 1 })).rejects.toThrow(/arithmetic-overflow.*row 2/);
    const nearTheTop = ['9223372036854775805', '9223372036854775806', '9223372036854775807'];
    expect(await frameSizes('bigint', nearTheTop, 'currentRow', { following: 2 })).toEqual(['3', '2', '1']);
    await expect(frameSizes('bigint', nearTheTop, 'currentRow', { following: 3 })).rejects.toThrow(
      /arithmetic-overflow/,
    );
  });

  it('keeps infinities, NaN and null among their own kind', async () => {
    const keys = ['-Infinity', 1, 2, 'Infinity', 'NaN', 'NaN', null];
    expect(await frameSizes('double', keys, { preceding: 1 }, { following: 1 })).toEqual([
      '1',
      '2',
      '2',
      '1',
      '2',
      '2',
      '1',
    ]);
  });

  it('counts a day by the calendar across a change of the clocks', async () => {
    const keys = ['2024-03-09 11:30:00', '2024-03-10 12:00:00'];
    const oneDay = { preceding: 'INTERVAL 1 DAY' };
    expect(await frameSizes('timestamp', keys, oneDay, 'currentRow', 'key', 'America/Los_Angeles')).toEqual(['1', '1']);
    const hours = { preceding: "INTERVAL '23:30' HOUR TO MINUTE" };
    expect(await frameSizes('timestamp', keys, hours, 'currentRow', 'key', 'America/Los_Angeles')).toEqual(['1', '2']);
  });

  it('counts months to the end of a shorter month, in either direction', async () => {
    const keys = ['2024-02-28', '2024-02-29', '2024-03-31'];
    expect(await frameSizes('date', keys, { preceding: 'INTERVAL 1 MONTH' })).toEqual(['1', '2', '2']);
    expect(await frameSizes('date', keys, { preceding: 'INTERVAL 1 MONTH' }, 'currentRow', 'key desc')).toEqual([
      '2',
      '1',
      '1',
    ]);
  });
});
