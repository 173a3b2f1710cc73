import { comparator, parseType, type Value } from '@gemline/expr';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildColumn } from '../columns/build-column';
import { groupRows } from './group-rows';
import { sortRows } from './sort-rows';

const VALUES: Record<string, fc.Arbitrary<Value>> = {
  boolean: fc.boolean(),
  int: fc.oneof(fc.integer(), fc.integer({ min: -2, max: 2 }), fc.constantFrom(-(2 ** 31), 2 ** 31 - 1)),
  bigint: fc.oneof(
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    fc.bigInt(2n ** 32n - 2n, 2n ** 32n + 2n),
    fc.bigInt(-2n, 2n),
  ),
  double: fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 1.5, -1.5)),
  'decimal(38,0)': fc.bigInt(-(10n ** 20n), 10n ** 20n),
  string: fc.string({ unit: fc.constantFrom('a', 'b', 'é', '\uffee', '😀'), maxLength: 2 }),
  'array<int>': fc.array(fc.option(fc.integer({ min: 0, max: 1 })), { maxLength: 2 }),
};

const keyOf = (length: number) =>
  fc.constantFrom(...Object.keys(VALUES)).chain((name) =>
    fc.record({
      type: fc.constant(parseType(name)),
      values: fc.array(fc.option(VALUES[name]), { minLength: length, maxLength: length }),
      direction: fc.constantFrom('asc' as const, 'desc' as const),
      nulls: fc.constantFrom('first' as const, 'last' as const),
    }),
  );

const tables = fc.nat(80).chain((length) =>
  fc.array(keyOf(length), { maxLength: 3 }).map((keys) => {
    const compare = (left: number, right: number) => {
      for (const { type, values, direction, nulls } of keys) {
        const [a, b] = [values[left], values[right]];
        const nullOrder = (Number(a !== null) - Number(b !== null)) * (nulls === 'first' ? 1 : -1);
        const order = a === null || b === null ? nullOrder : comparator(type)(a, b) * (direction === 'asc' ? 1 : -1);
        if (order) return order;
      }
      return 0;
    };
    const columns = keys.map((key) => ({ ...key, column: buildColumn(key.type, length, (row) => key.values[row]) }));
    return { rows: Array.from({ length }, (_, row) => row), columns, compare };
  }),
);

describe('encoded keys', () => {
  it('sort as a stable comparator sort does', () => {
    fc.assert(
      fc.property(tables, ({ rows, columns, compare }) => {
        expect([...sortRows(columns, rows.length)]).toEqual(rows.toSorted(compare));
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('sort more rows than fit the cache, when most crowd into one corner of the range', () => {
    const values = Array.from({ length: 30_000 }, (_, row) =>
      row % 100 === 0 ? -(2 ** (row % 997)) : ((row * 7919) % 5003) / 7,
    );
    const column = buildColumn(parseType('double'), values.length, (row) => values[row]);
    const order = sortRows([{ column, direction: 'desc', nulls: 'last' }], values.length);
    expect(order.join()).toBe([...values.keys()].sort((left, right) => values[right] - values[left]).join());
  });

  it('group the rows that compare equal, numbered by first appearance', () => {
    fc.assert(
      fc.property(tables, ({ rows, columns, compare }) => {
        const firsts = rows.map((row) => rows.findIndex((other) => compare(row, other) === 0));
        const distinct = [...new Set(firsts)];
        const { ids, count } = groupRows(
          columns.map(({ column }) => column),
          rows.length,
        );
        expect({ ids: [...ids], count }).toEqual({
          ids: firsts.map((first) => distinct.indexOf(first)),
          count: distinct.length,
        });
      }),
      { seed: 2, numRuns: 150 },
    );
  });
});
