import { table } from '@gemline/gems/testing';
import { describe, expect, it } from 'vitest';
import { aggregate, filter, orderKeys, reformat, windowGem, type GemSketch } from '../testing/chains';
import { previewOf } from '../testing/previews';
import { findUndetermined } from '../inspect/find-undetermined';

const visits = table('visits', { shop: 'string', day: 'int', spent: 'int' }, [
  ['a', 1, 5],
  ['a', 2, 6],
  ['a', 2, 7],
  ['b', 2, 8],
]);
const numbered = windowGem(['shop'], ['day'], { n: 'row_number()', r: 'rank()' });
const sorted = { type: 'OrderBy', config: { orderBy: orderKeys(['day']) } };
const limit = (count: number) => ({ type: 'Limit', config: { count } });

/** What is open in the last gem, in words. */
async function open(gems: GemSketch[]): Promise<string> {
  const preview = await previewOf([visits, ...gems]);
  const ref = `gem${gems.length}`;
  const { rows, columns } = findUndetermined(preview).get(ref)!;
  if (rows) return `${rows.sameCount ? 'which' : 'how many'} rows, by ${rows.cause}`;
  const { schema } = preview.results.get(ref)!.table;
  return [...columns]
    .map(
      ([index, { cause, elementOrderOnly }]) =>
        `${elementOrderOnly ? 'order in ' : ''}${schema[index].name} by ${cause}`,
    )
    .join(', ');
}

const CASES: [name: string, gems: GemSketch[], open: string][] = [
  ['a row number over ties', [numbered], 'n by tie order'],
  ['a row number without ties', [windowGem(['shop'], ['spent'], { n: 'row_number()' })], ''],
  ['what is computed from it', [numbered, reformat({ a: 'n + 1', b: 'r + 1' })], 'a by tie order'],
  ['a filter that cuts through the tie', [numbered, filter('n <= 2')], 'which rows, by tie order'],
  ['a filter that stops before the tie', [numbered, filter('n = 1')], ''],
  [
    'a filter on a lag over ties',
    [windowGem(['shop'], ['day'], { before: 'lag(spent)' }), filter('before = 5')],
    'how many rows, by tie order',
  ],
  ['a grouping by it', [numbered, aggregate(['n'], { total: 'sum(spent)' })], 'how many rows, by tie order'],
  [
    'first of values that vary, and of values that do not',
    [aggregate(['shop'], { a: 'first(spent)', b: 'first(shop)' })],
    'a by row order',
  ],
  [
    'a collected list',
    [aggregate(['shop'], { a: 'collect_list(day)', b: 'sort_array(collect_set(day))', c: 'collect_list(day)[0]' })],
    'order in a by row order, c by row order',
  ],
  [
    'ties for the mode',
    [aggregate([], { a: 'mode(spent)', b: 'mode(day)', c: 'mode(spent, true)' })],
    'a by tie order',
  ],
  ['ties for the extreme', [aggregate([], { a: 'max_by(spent, day)', b: 'min_by(spent, day)' })], 'a by tie order'],
  [
    'arguments that would fail on the rows that FILTER leaves out',
    [
      aggregate(['shop'], {
        a: 'first(1 / (day - 1)) FILTER (WHERE day > 1)',
        b: 'mode(spent / (day - 1)) FILTER (WHERE day > 1)',
        c: 'max_by(spent, 1 / (day - 1)) FILTER (WHERE day > 1)',
      }),
    ],
    'b by tie order, c by tie order',
  ],
  ['a limit without a sort', [limit(2)], 'which rows, by row order'],
  ['a limit of all rows', [limit(4)], ''],
  ['a limit between sorted rows', [sorted, filter('spent > 0'), limit(1)], ''],
  ['a limit through tied rows', [sorted, limit(2)], 'which rows, by tie order'],
  [
    'any row of each key',
    [{ type: 'Deduplicate', config: { keep: 'any', keys: ['shop', 'day'] } }],
    'spent by row order',
  ],
  ['a sample', [{ type: 'SampleRows', config: { fraction: 0.5 } }], 'how many rows, by randomness'],
  ['the clock', [reformat({ day: 'day', age: 'year(current_date()) - day' })], 'age by the clock'],
  [
    'a join',
    [numbered, { type: 'Join', inputs: ['visits', 'gem1'], config: { keys: [{ left: 'spent', right: 'spent' }] } }],
    'n by tie order',
  ],
];

describe('findUndetermined', () => {
  it.each(CASES)('judges %s', async (_, gems, expected) => {
    expect(await open(gems)).toBe(expected);
  });
});
