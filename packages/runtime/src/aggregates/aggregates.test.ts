import { FUNCTIONS, typeName } from '@gemline/expr';
import { table } from '@gemline/gems/testing';
import { describe, expect, it } from 'vitest';
import { aggregate, column, type Cell } from '../testing/chains';
import { lastRows, previewOf, rowsOf } from '../testing/previews';
import { AGGREGATE_KERNELS } from './registry';

const NINES = '9'.padEnd(38, '0');
const MAX_BIGINT = '9223372036854775807';

async function summarize(expression: string, type: string, values: Cell[]): Promise<string> {
  const preview = await previewOf([column('x', type, values), aggregate([], { result: expression })]);
  return `${lastRows(preview)[0][0]}: ${typeName(preview.results.get('gem1')!.table.schema[0].type)}`;
}

/** Each answer is Spark's. */
const ANSWERS: [expression: string, type: string, values: Cell[], answer: string][] = [
  ['count(*)', 'int', [], '0: bigint'],
  ['count(x, nullif(x, 1))', 'int', [1, 2, null], '1: bigint'],
  ['count(DISTINCT x)', 'double', ['-0.0', 0, 'NaN', 'NaN', null], '2: bigint'],
  ['count_if(x > 1)', 'int', [null], '0: bigint'],
  ['sum(x)', 'int', [null], 'null: bigint'],
  ['sum(x)', 'bigint', [MAX_BIGINT, -1, 1], `${MAX_BIGINT}: bigint`],
  ['sum(x)', 'decimal(38,0)', [NINES, NINES, `-${NINES}`], `${NINES}: decimal(38,0)`],
  ['sum(x)', 'decimal(10,2)', ['1.10', '-3.25'], '-2.15: decimal(20,2)'],
  ['sum(x)', 'string', ['1.5', '2'], '3.5: double'],
  ['sum(x)', 'double', ['-0.0'], '0.0: double'],
  ['sum(DISTINCT x)', 'int', [1, 1, 2], '3: bigint'],
  ['sum(6 div x) FILTER (WHERE x <> 0)', 'int', [0, 2, 3], '5: bigint'],
  ['try_sum(x)', 'bigint', [MAX_BIGINT, 1, -5], 'null: bigint'],
  ['avg(x)', 'decimal(38,10)', [1, 1, 0], '0.66666666666667: decimal(38,14)'],
  ['avg(x)', 'decimal(5,2)', ['-0.01', 0, 0], '-0.003333: decimal(9,6)'],
  ['avg(x)', 'interval month', ['1', '2'], "INTERVAL '0-2' YEAR TO MONTH: interval year to month"],
  ['try_avg(x)', 'decimal(38,0)', [NINES, NINES], 'null: decimal(38,4)'],
  ['min(x)', 'double', ['-0.0', 0, 'NaN'], '-0.0: double'],
  ['max(x)', 'double', ['NaN', 'Infinity'], 'NaN: double'],
  ['max(x)', 'bigint', ['9007199254740992', '9007199254740993'], '9007199254740993: bigint'],
  ['max(x)', 'string', ['\uffee', '😀'], '😀: string'],
  ['max_by(x, x % 2)', 'int', [1, 3, 2], '3: int'],
  ['min_by(x, -x, 2)', 'int', [1, 3, null, 2], '[3, 2]: array<int>'],
  ['bool_and(x)', 'boolean', [true, null], 'true: boolean'],
  ['collect_list(x)', 'int', [], '[]: array<int>'],
  ['collect_set(x)', 'double', ['-0.0', 0, 'NaN', 'NaN'], '[0.0, NaN]: array<double>'],
  ['median(x)', 'float', [0.1, 0.7], '0.3999999947845936: double'],
  ['median(x)', 'double', ['Infinity', 'Infinity'], 'Infinity: double'],
  ['median(x)', 'interval month', ['1', '2'], "INTERVAL '0-1' YEAR TO MONTH: interval year to month"],
  ['percentile(x, 0.3, x)', 'int', [1, 2], '1.6: double'],
  ['percentile(x, array(0, 1))', 'int', [1, 2], '[1.0, 2.0]: array<double>'],
  ['stddev(x)', 'int', [1], 'null: double'],
  ['skewness(x)', 'int', [2, 2], 'null: double'],
  ['skewness(x)', 'int', [1, 2, 7], '0.6309038567106235: double'],
  ['corr(x, x * x)', 'int', [1, 2, 7], '0.9949679307605188: double'],
];

/** Spark refuses each, or fails on the values. */
const FAILURES: [expression: string, type: string, values: Cell[], message: RegExp][] = [
  ['sum(x)', 'bigint', [MAX_BIGINT, 1, -5], /overflows bigint/],
  ['sum(x)', 'interval month', ['2147483647', '1'], /overflows interval month/],
  ['avg(x)', 'decimal(38,36)', [1], /overflows decimal\(38,38\)/],
  ['corr(1, x)', 'int', [1, 2], /divide-by-zero/],
  ['percentile(x, 0.5, -1)', 'int', [1], /must not be negative/],
  ['percentile(x, 1.5)', 'int', [1], /from 0 to 1/],
  ['max_by(x, x, 0)', 'int', [1], /from 1 to 100,000/],
  ['sum(x)', 'date', [], /type-mismatch/],
  ['collect_set(map(x, x))', 'int', [], /type-mismatch/],
];

describe('aggregates', () => {
  it('have one kernel for each entry of the catalog', () => {
    const declared = FUNCTIONS.filter(({ kind }) => kind === 'aggregate').map(({ name }) => name);
    expect(Object.keys(AGGREGATE_KERNELS).sort()).toEqual(declared.sort());
  });

  it.each(ANSWERS)('give %s of %s %j', async (expression, type, values, answer) => {
    expect(await summarize(expression, type, values)).toBe(answer);
  });

  it.each(FAILURES)('refuse %s of %s %j', async (expression, type, values, message) => {
    await expect(summarize(expression, type, values)).rejects.toThrow(message);
  });
});

describe('an Aggregate', () => {
  const sales = table('sales', { shop: 'string', item: 'string', qty: 'int' }, [
    ['a', 'tea', 1],
    ['a', 'tea', 1],
    [null, 'jam', 5],
    ['a', 'jam', null],
    [null, 'tea', 1],
  ]);

  it('counts distinct values within each group, and lets an output read a key', async () => {
    expect(
      await rowsOf([
        sales,
        aggregate(['shop'], { kinds: 'count(DISTINCT qty)', label: "concat(shop, ':', sum(qty))" }),
      ]),
    ).toEqual([
      ['a', '1', 'a:2'],
      [null, '2', null],
    ]);
  });

  it("pivots any_value, beside an aggregate that is not a number, from the group's first row", async () => {
    const pivoted = aggregate(['shop'], { item: 'any_value(item)' }, { column: 'item', values: ['tea', 'jam'] });
    expect((await rowsOf([sales, pivoted]))[0]).toEqual(['a', 'tea', null]);
  });

  it('gives each group its own zero as the median', async () => {
    const zeros = table('zeros', { key: 'int', x: 'double' }, [
      [1, '-0.0'],
      [2, '0.0'],
    ]);
    expect(await rowsOf([zeros, aggregate(['key'], { middle: 'median(x)' })])).toEqual([
      ['1', '-0.0'],
      ['2', '0.0'],
    ]);
  });

  it('pivots a missing pair to null, but to an empty count beside an aggregate that is not a number', async () => {
    const pivot = { column: 'item', values: ['tea', 'rye'] };
    expect((await rowsOf([sales, aggregate(['shop'], { n: 'count(*)' }, pivot)]))[0]).toEqual(['a', '2', null]);
    expect((await rowsOf([sales, aggregate(['shop'], { n: 'count(*)', any: 'first(item)' }, pivot)]))[1]).toEqual([
      null,
      '1',
      'tea',
      '0',
      null,
    ]);
  });
});
