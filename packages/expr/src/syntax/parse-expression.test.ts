import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUNCTIONS } from '../catalog/catalog';
import { resolveExpression } from '../resolve/resolve-expression';
import { testScope } from '../testing/test-scope';
import { columnReferences } from './column-references';
import { LIMITS } from './limits';
import { splitOverClauses } from './split-over-clauses';
import { tokenize } from './tokenize';

function problemsOf(text: string) {
  return resolveExpression(text, testScope()).problems;
}

test.each([
  ['id +', '+', 'Expected a column, a value or a function, but the expression ends.'],
  ['upper(city', 'city', 'Expected ), but the expression ends.'],
  ["city = 'Oslo", "'Oslo", "This ' is never closed."],
  ['unit price * 2', 'unit price', 'A name with a space needs backticks: `unit price`.'],
  ['id AS n', 'AS', "Leave out AS: the column's name has a field of its own."],
  ['CAST(id AS strnig)', 'strnig', 'Gemline knows no type strnig. Did you mean string?'],
  ['id + 128Y', '128Y', '128 does not fit tinyint.'],
  ['prices[id IN (1)]', 'IN', 'Expected ], but found IN.'],
  ['id # 2', '#', '# means nothing in an expression.'],
])('%s is explained at its place', (text, at, message) => {
  const [{ span, ...problem }] = problemsOf(text);
  expect([text.slice(span!.start, span!.end), problem.message]).toEqual([at, message]);
});

const FAR_TOO_DEEP = 5000;

test.each([
  ['length', `'${'x'.repeat(LIMITS.length)}'`, '100,000 characters'],
  ['brackets', '('.repeat(FAR_TOO_DEEP), '200 levels'],
  ['calls', 'substring('.repeat(FAR_TOO_DEEP), '200 levels'],
  ['special calls', 'extract(year from '.repeat(FAR_TOO_DEEP), '200 levels'],
  ['indexes', 'tags['.repeat(FAR_TOO_DEEP), '200 levels'],
  ['prefixes', 'NOT '.repeat(FAR_TOO_DEEP), '200 levels'],
  ['a sum', `1${' + 1'.repeat(FAR_TOO_DEEP)}`, '200 levels'],
  ['a type', `id::${'array<'.repeat(FAR_TOO_DEEP)}`, '200 levels'],
  ['repeated subjects', `${'CASE '.repeat(40)}id${' WHEN 1 THEN 1 WHEN 2 THEN 2 END'.repeat(40)}`, '200,000 parts'],
])('the limits stop runaway %s', (_, text, limit) => {
  expect(problemsOf(text)).toMatchObject([{ code: 'expression-limit', message: expect.stringContaining(limit) }]);
});

test('long lists and deep nesting within the limits resolve', () => {
  const numbers = [...Array(3000).keys()];
  expect(problemsOf(`id IN (${numbers.join()})`)).toEqual([]);
  expect(problemsOf(numbers.map((number) => `id = ${number}`).join(' OR '))).toEqual([]);
  expect(problemsOf(`${'abs('.repeat(LIMITS.nesting - 1)}id${')'.repeat(LIMITS.nesting - 1)}`)).toEqual([]);
});

test('any text gives an expression or an error with a place, and tokens that cover it', () => {
  const words =
    `( ( ) ) , , . [ ] * - + :: : -> = < > ' \` /* -- id tags buyer prices day 1 1.5 1e9 'a' null case when then end as
    int cast over order by rows between and not in is like interval date from distinct filter where x`.split(/\s+/);
  const calls = FUNCTIONS.map(({ name }) => `${name}(`);
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...words) },
    fc.constantFrom(...calls),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const text = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(' '));
  const property = fc.property(text, (written) => {
    const { expr, problems } = resolveExpression(written, testScope());
    if (!expr) expect(problems[0].span!.end).toBeLessThanOrEqual(written.length);
    const covered = tokenize(written).map((token) => token.text);
    expect(covered.join('').replace(/\s/g, '')).toBe(written.replace(/\s/g, ''));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('any function takes any arguments without a crash', () => {
  const argument = fc.constantFrom(
    ..."id amount city day at tags buyer prices null 1 'a' * x->x (x,y)->x udf() array() 1/0".split(' '),
  );
  const call = fc.tuple(
    fc.constantFrom(...FUNCTIONS),
    fc.array(argument, { maxLength: 4 }),
    fc.constantFrom('', ' OVER (ORDER BY id)'),
  );
  const property = fc.property(call, ([{ name }, args, over]) => {
    const { expr, problems } = resolveExpression(`\`${name}\`(${args.join()})${over}`, testScope());
    expect(expr === undefined).toBe(problems.some(({ severity }) => severity === 'error'));
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
});

test('column references leave out fields, lambda parameters and strings', () => {
  const text = "filter(`my tags`, x -> x = (buyer).name) || 'city' || right.id";
  const written = columnReferences(text, true).map(({ span, side }) => [text.slice(span.start, span.end), side]);
  expect(written).toEqual([
    ['`my tags`', undefined],
    ['buyer', undefined],
    ['id', 'right'],
  ]);
  expect(columnReferences('id +')).toEqual([]);
});

test('one window, written twice, is split off', () => {
  const over =
    'OVER (PARTITION BY city ORDER BY day DESC NULLS LAST RANGE BETWEEN INTERVAL 7 DAYS PRECEDING AND 0 FOLLOWING)';
  expect(splitOverClauses(`sum(amount) ${over} / count(*) ${over}`)).toEqual({
    expression: 'sum(amount) / count(*)',
    partitionBy: ['city'],
    orderBy: [{ expression: 'day', direction: 'desc', nulls: 'last' }],
    frame: { type: 'range', start: { preceding: 'INTERVAL 7 DAYS' }, end: { following: 0 } },
  });
  expect(splitOverClauses(`sum(amount) ${over} / sum(amount) OVER ()`)).toBeUndefined();
});
