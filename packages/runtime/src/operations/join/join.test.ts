import { table } from '@gemline/gems/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { numbers } from '../../testing/chains';
import { rowsOf } from '../../testing/previews';

type Row = [key: number | null, value: number];

const CONDITIONS: Record<string, (left: Row, right: Row) => boolean> = {
  'a = b': ([a], [b]) => a !== null && a === b,
  'b <=> a': ([a], [b]) => a === b,
  'a = b AND string(x) = string(y)': ([a, x], [b, y]) => a !== null && a === b && x === y,
  'a = b AND x < y': ([a, x], [b, y]) => a !== null && a === b && x < y,
  'x < y OR a = b': ([a, x], [b, y]) => x < y || (a !== null && a === b),
  'x <> 0 AND 2 div x = y': ([, x], [, y]) => x !== 0 && Math.trunc(2 / x) === y,
};

function naiveJoin(type: string, left: Row[], right: Row[], holds: (left: Row, right: Row) => boolean) {
  if (type === 'semi' || type === 'anti')
    return left.filter((row) => right.some((other) => holds(row, other)) === (type === 'semi'));
  const matched = left.flatMap((row) => {
    const partners = right.filter((other) => holds(row, other));
    return partners.length === 0 && (type === 'left' || type === 'full')
      ? [[...row, null, null]]
      : partners.map((other) => [...row, ...other]);
  });
  const alone =
    type === 'right' || type === 'full' ? right.filter((other) => !left.some((row) => holds(row, other))) : [];
  return [...matched, ...alone.map((other) => [null, null, ...other])];
}

describe('a join', () => {
  it('equals a nested loop, for every type and kind of condition', async () => {
    const rows = fc.array(fc.tuple(fc.option(fc.nat(3)), fc.nat(2)), { maxLength: 7 });
    const types = fc.constantFrom('inner', 'left', 'right', 'full', 'semi', 'anti');
    const property = fc.asyncProperty(
      rows,
      rows,
      types,
      fc.constantFrom(...Object.keys(CONDITIONS)),
      async (left, right, type, condition) => {
        const actual = await rowsOf([
          table('first', { a: 'int', x: 'int' }, left),
          table('second', { b: 'bigint', y: 'int' }, right),
          { type: 'Join', inputs: ['first', 'second'], config: { type, condition } },
        ]);
        expect(actual.map((row) => row.map((cell) => cell && Number(cell)))).toEqual(
          naiveJoin(type, left, right, CONDITIONS[condition]),
        );
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 250 });
  });

  it.each([
    [{ type: 'cross' }, /limit-exceeded.*5,000,000 rows/],
    [{ condition: 'left.x + right.x = 0' }, /limit-exceeded.*500,000,000 comparisons/],
  ])('refuses at once to pass a limit: %j', async (config, message) => {
    await expect(rowsOf([...numbers(23000), { type: 'Join', inputs: ['numbers', 'numbers'], config }])).rejects.toThrow(
      message,
    );
  });
});
