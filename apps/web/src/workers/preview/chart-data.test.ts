import fc from 'fast-check';
import { expect, it } from 'vitest';
import { thinOut } from './chart-data';

it('keeps the ends and the extremes of a line, in order and within the budget', () => {
  const property = fc.property(fc.array(fc.integer(), { minLength: 1, maxLength: 300, size: 'max' }), (values) => {
    const kept = thinOut(values.length, (index) => values[index], 20);
    expect(kept.length).toBeLessThanOrEqual(20);
    expect(kept).toEqual([...new Set(kept)].sort((left, right) => left - right));
    expect([kept[0], kept.at(-1)]).toEqual([0, values.length - 1]);
    expect(kept.map((index) => values[index])).toEqual(
      expect.arrayContaining([Math.min(...values), Math.max(...values)]),
    );
  });
  fc.assert(property, { seed: 1 });
});
