import { table } from '@gemline/gems/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { numbers, reformat, targets, windowGem } from '../testing/chains';
import { lastColumnOf, rowsOf } from '../testing/previews';

type Row = [part: number, key: number | null, value: number | null];
type Bound = number | 'unboundedPreceding' | 'currentRow' | 'unboundedFollowing';
interface Spec {
  type: 'rows' | 'range';
  start: Bound;
  end: Bound;
  direction: 'asc' | 'desc';
  nulls: 'first' | 'last';
}

const small = (limit: number) => fc.integer({ min: -limit, max: limit });
const rowLists = fc.array(fc.tuple(fc.nat(1), fc.option(small(4)), fc.option(small(5))), {
  maxLength: 20,
  size: 'max',
});
const specs = fc
  .record({
    type: fc.constantFrom('rows', 'range'),
    start: fc.oneof(small(3), fc.constantFrom('unboundedPreceding', 'currentRow')),
    end: fc.oneof(small(3), fc.constantFrom('unboundedFollowing', 'currentRow')),
    direction: fc.constantFrom('asc', 'desc'),
    nulls: fc.constantFrom('first', 'last'),
  })
  .filter(({ start, end }) => distance(start) <= distance(end)) as fc.Arbitrary<Spec>;

function distance(bound: Bound): number {
  return typeof bound === 'number'
    ? bound
    : { unboundedPreceding: -Infinity, currentRow: 0, unboundedFollowing: Infinity }[bound];
}

/** The definition of a window, row by row. */
function naiveWindow(rows: Row[], row: Row, { type, start, end, direction, nulls }: Spec) {
  const place = ([, key]: Row) =>
    key === null ? (nulls === 'first' ? -1000 : 1000) : direction === 'asc' ? key : -key;
  const partition = rows.filter(([part]) => part === row[0]).sort((left, right) => place(left) - place(right));
  const index = partition.indexOf(row);
  const gap = (other: Row, at: number) =>
    type === 'rows' ? at - index : row[1] === null && other[1] === null ? undefined : place(other) - place(row);
  const frame = partition.filter((other, at) => {
    const found = gap(other, at);
    return found === undefined || (distance(start) <= found && found <= distance(end));
  });
  return {
    index,
    values: partition.map(([, , value]) => value),
    places: partition.map(place),
    frame: frame.map(([, , value]) => value),
  };
}

type Window = ReturnType<typeof naiveWindow>;
const present = (values: (number | null)[]) => values.filter((value) => value !== null);
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const ofPresent = (compute: (values: number[]) => number) => (window: Window) =>
  present(window.frame).length > 0 ? compute(present(window.frame).toSorted((a, b) => a - b)) : null;
const copies = (values: number[], wanted: number) => values.filter((value) => value === wanted).length;

const FRAMED: Record<string, (window: Window) => number | null | undefined> = {
  'count(*)': ({ frame }) => frame.length,
  'count_if(value > 0)': ({ frame }) => present(frame).filter((value) => value > 0).length,
  'sum(value)': ofPresent(total),
  'sum(value) FILTER (WHERE value > 0)': ({ frame }) => total(present(frame).filter((value) => value > 0)) || null,
  'sum(value * 100000000000000000000BD) / 100000000000000000000BD': ofPresent(total),
  'avg(value)': ofPresent((values) => total(values) / values.length),
  'var_pop(value)': ofPresent(
    (values) => total(values.map((value) => value ** 2)) / values.length - (total(values) / values.length) ** 2,
  ),
  'min(value)': ofPresent((values) => values[0]),
  'max(double(value))': ofPresent((values) => values.at(-1)!),
  'percentile(value, 0.5)': ofPresent((values) => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2),
  'mode(value, true)': ofPresent((values) => values.toSorted((a, b) => copies(values, b) - copies(values, a))[0]),
  'size(collect_set(value))': ({ frame }) => new Set(present(frame)).size,
  'get(collect_list(value), 1)': ({ frame }) => present(frame)[1],
  'first(value)': ({ frame }) => frame[0],
  'last(value) IGNORE NULLS': ({ frame }) => present(frame).at(-1),
  'nth_value(value, 2)': ({ frame }) => frame[1],
  'nth_value(value, 2) IGNORE NULLS': ({ frame }) => present(frame)[1],
};

const UNFRAMED: typeof FRAMED = {
  'row_number()': ({ index }) => index + 1,
  'rank()': ({ index, places }) => places.indexOf(places[index]) + 1,
  'dense_rank()': ({ index, places }) => new Set(places.slice(0, index + 1)).size,
  'percent_rank()': ({ index, places }) => places.indexOf(places[index]) / Math.max(places.length - 1, 1),
  'cume_dist()': ({ index, places }) => (places.lastIndexOf(places[index]) + 1) / places.length,
  'ntile(3)': ({ index, places }) => places.map((_, at) => (at % 3) + 1).sort()[index],
  'lag(value, 2, 99)': ({ index, values }) => (index < 2 ? 99 : values[index - 2]),
  'lead(value)': ({ index, values }) => values[index + 1],
  'lag(value) IGNORE NULLS': ({ index, values }) => present(values.slice(0, index)).at(-1),
  'lead(value, 2) IGNORE NULLS': ({ index, values }) => present(values.slice(index + 1))[1],
};

async function compareWithDefinition(
  functions: typeof FRAMED,
  rows: Row[],
  spec: Spec,
  keyType: string,
  isFramed: boolean,
) {
  const bound = (given: Bound) =>
    typeof given !== 'number' ? given : given < 0 ? { preceding: -given } : { following: given };
  const config = {
    partitionBy: ['part'],
    orderBy: [{ expression: 'key', direction: spec.direction, nulls: spec.nulls }],
    frame: isFramed ? { type: spec.type, start: bound(spec.start), end: bound(spec.end) } : undefined,
    windowUse: targets(
      Object.fromEntries(Object.keys(functions).map((expression, index) => [`w${index}`, expression])),
    ),
  };
  const actual = await rowsOf([
    table('rows', { part: 'int', key: keyType, value: 'int' }, rows),
    { type: 'WindowFunction', config },
  ]);
  const rounded = (value: number | string | null | undefined) =>
    value === null || value === undefined ? null : Number(Number(value).toFixed(9)) + 0;
  expect(actual.map((row) => row.slice(3).map(rounded))).toEqual(
    rows.map((row) => Object.values(functions).map((compute) => rounded(compute(naiveWindow(rows, row, spec))))),
  );
}

describe('window functions, in the order of the input', () => {
  it('equal their definitions over any frame', async () => {
    const keyTypes = fc.constantFrom('int', 'bigint', 'double', 'decimal(38,20)');
    await fc.assert(
      fc.asyncProperty(rowLists, specs, keyTypes, (rows, spec, type) =>
        compareWithDefinition(FRAMED, rows, spec, type, true),
      ),
      { seed: 3, numRuns: 80 },
    );
  });

  it('equal their definitions when they rank or look at other rows', async () => {
    await fc.assert(
      fc.asyncProperty(rowLists, specs, (rows, spec) => compareWithDefinition(UNFRAMED, rows, spec, 'int', false)),
      { seed: 4, numRuns: 40 },
    );
  });
});

describe('a moving sum of doubles', () => {
  const lastRows = (count: number) => ({ type: 'rows', start: { preceding: count - 1 }, end: 'currentRow' });

  it("rounds as Spark's does, from the first row of the frame to the last", async () => {
    const rows = table(
      'rows',
      { id: 'int', x: 'double' },
      [0.1, 0.2, 0.3, 0.1, 0.2].map((x, id) => [id, x]),
    );
    expect((await lastColumnOf([rows, windowGem([], ['id'], { s: 'sum(x)' }, lastRows(3))])).slice(2)).toEqual([
      '0.6000000000000001',
      '0.6',
      '0.6000000000000001',
    ]);
  });

  it.each([3, 2000])(
    'is exact again once a huge value, an infinity or a NaN has left a frame of %i rows',
    async (size) => {
      const rows = await rowsOf([
        ...numbers(6000),
        reformat({
          id: 'x',
          x: "CASE x WHEN 0 THEN 1e300 WHEN 1 THEN double('inf') WHEN 2 THEN double('nan') ELSE double(x) END",
        }),
        windowGem(
          [],
          ['id'],
          { s: 'sum(x)', v: 'var_pop(x)', k: 'kurtosis(x)', c: 'covar_pop(x, -x)' },
          lastRows(size),
        ),
      ]);
      expect(rows[size + 1].slice(2)).toEqual(['NaN', 'NaN', 'NaN', 'NaN']);
      const [variance, kurtosis] = [(size ** 2 - 1) / 12, (-6 * (size ** 2 + 1)) / (5 * (size ** 2 - 1))];
      const wrong = rows.slice(size + 2).filter((row) => {
        const [id, , s, v, k, c] = row.map(Number);
        const error = Math.max(Math.abs(v / variance - 1), Math.abs(k / kurtosis - 1), Math.abs(c / variance + 1));
        return s !== size * id - (size * (size - 1)) / 2 || !(error < 1e-9);
      });
      expect(wrong).toEqual([]);
    },
  );
});
