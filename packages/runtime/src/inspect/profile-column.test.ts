import { DOUBLE, STRING, type DataType, type Value } from '@gemline/expr';
import { describe, expect, it } from 'vitest';
import { buildColumn } from '../columns/build-column';
import { profileColumn } from './profile-column';

const profile = (type: DataType, values: Value[]) =>
  profileColumn(
    buildColumn(type, values.length, (row) => values[row]),
    'UTC',
  );

describe('profileColumn', () => {
  it('lists the most frequent values of text', () => {
    expect(profile(STRING, ['b', null, 'a', 'b'])).toEqual({
      rowCount: 4,
      nullCount: 1,
      distinctCount: 2,
      range: { min: 'a', max: 'b' },
      histogram: {
        kind: 'values',
        bins: [
          { label: 'b', count: 2 },
          { label: 'a', count: 1 },
        ],
      },
    });
  });

  it('spreads many numbers over equal ranges, with what is not finite apart', () => {
    const { range, histogram } = profile(DOUBLE, [
      NaN,
      -Infinity,
      120,
      ...Array.from({ length: 15 }, (_, index) => index),
    ]);
    expect(range).toEqual({ min: '-Infinity', max: 'NaN' });
    expect(histogram.bins.map(({ count }) => count)).toEqual([1, 10, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1]);
    expect(histogram.bins[1].label).toBe('0.0 to 9.0');
  });

  it('has no range for a column of nulls', () => {
    expect(profile(DOUBLE, [null])).toMatchObject({ distinctCount: 0, range: undefined, histogram: { bins: [] } });
  });
});
