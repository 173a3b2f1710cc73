import { describe, expect, test } from 'vitest';
import { toSql } from '../print/to-sql';
import { TEST_SCHEMA, testScope } from '../testing/test-scope';
import { BOOLEAN, STRING } from '../types/data-type';
import { semanticsIn } from '../types/semantics';
import { typeName } from '../types/type-name';
import { resolveCondition, resolveExpression } from './resolve-expression';
import { inputRelations, type Scope } from './scope';

function problemOf(text: string, changes?: Partial<Scope>) {
  const [problem] = resolveExpression(text, testScope(changes)).problems;
  return problem && { ...problem, at: text.slice(problem.span?.start, problem.span?.end) };
}

function resolved(text: string, changes?: Partial<Scope>) {
  return resolveExpression(text, testScope(changes)).expr!;
}

test.each([
  ['amount * 100', 'decimal(14,2)'],
  ['amount * id', 'decimal(21,2)'],
  ['amount * :least', 'decimal(21,2)'],
  ['ID / 2', 'double'],
  ["coalesce(id, '0')", 'bigint'],
  ['CASE WHEN paid THEN day ELSE at END', 'timestamp'],
  ['buyer.NAME', 'string'],
  ['prices.tea', 'int'],
  ['transform(tags, (tag, id) -> length(tag) + id)', 'array<int>'],
  ['end - day', 'interval day'],
  ['struct(buyer.*, id n, 1)', 'struct<name:string,n:int,col3:int>'],
  ['transform(tags, ID -> struct(id))', 'array<struct<id:string>>'],
  ['lag(prices, 1, map()) OVER (ORDER BY id)', 'map<string,int>'],
  ['lag(buyer, 1, struct(0)) OVER (ORDER BY id)', 'struct<name:string>'],
  ["CAST(NULL AS struct<a: timestamp WITH LOCAL TIME ZONE NOT NULL COMMENT 'x'>)", 'struct<a:timestamp>'],
])('%s is of type %s', (text, type) => {
  expect(typeName(resolved(text).type)).toBe(type);
});

test.each([
  ['amount + amuont', 'unknown-column', 'amuont', 'Did you mean amount? The columns are id, amount'],
  ['buyer.nmae', 'unknown-field', 'buyer.nmae', 'Did you mean name?'],
  ['id + :laest', 'unknown-parameter', ':laest', 'Did you mean :least?'],
  ['1 + sqrt(tags)', 'type-mismatch', 'tags', 'sqrt needs a double here, not array<string>'],
  ['upper(city + city)', 'type-mismatch', 'city + city', 'Join strings with ||'],
  ['CAST(day AS int)', 'type-mismatch', 'CAST(day AS int)', 'unix_date'],
  ['CASE WHEN id THEN 1 END', 'type-mismatch', 'id', 'true or false'],
  ['round(amount, 1, 2)', 'argument-count', 'round(amount, 1, 2)', '1 to 2 arguments, not 3'],
  ['round(amount, id)', 'type-mismatch', 'id', 'must be a constant'],
  ['upper(x -> x)', 'type-mismatch', 'x -> x', 'takes no lambda'],
  ['struct(tags.*)', 'type-mismatch', 'tags', 'Only a struct takes .*'],
  ['named_struct("a", 1, "A", 2).a', 'ambiguous-column', 'named_struct("a", 1, "A", 2).a', 'Two fields'],
  ['max_by(id, id, 100001) OVER ()', 'invalid-argument', '100001', 'from 1 to 100,000'],
  ["date_format(at, 'YYYY')", 'invalid-datetime-pattern', "'YYYY'", "The year is 'yyyy'"],
  ['id::decimal(39)', 'invalid-type', 'decimal(39)', 'up to 38 digits'],
  ['1 + 1e38BD', 'invalid-literal', '1e38BD', 'up to 38 digits'],
  ['id + sum(id)', 'aggregate-misplaced', 'sum(id)', 'reads many rows'],
  ["day > DATE '2024-02-30'", 'invalid-literal', "DATE '2024-02-30'", 'is not a date'],
])('%s is refused at its place', (text, code, at, words) => {
  expect(problemOf(text)).toMatchObject({ severity: 'error', code, at, message: expect.stringContaining(words) });
});

test.each([
  ['rank(city) OVER (ORDER BY id)', 'rank() OVER (ORDER BY id)'],
  ['id + :LEAST', 'id + :least'],
  ['count(buyer.*) OVER ()', 'count(buyer.name) OVER ()'],
  [
    'transform(tags, unused_1 -> filter(tags, unused_1 = city))',
    'transform(tags, unused_1 -> filter(tags, unused__1 -> unused_1 = city))',
  ],
])('%s exports as %s', (text, sql) => {
  expect(toSql(resolved(text), 'UTC')).toBe(sql);
});

test('what stands for a lambda is resolved once, and may come from a star', () => {
  expect(problemOf(`${'transform(tags, '.repeat(60)}1${')'.repeat(60)}`)).toBeUndefined();
  const schema = TEST_SCHEMA.filter(({ name }) => name === 'tags' || name === 'prices');
  expect(typeName(resolved('transform(*)', { relations: inputRelations(schema) }).type)).toBe('array<map<string,int>>');
});

describe("a parameter's default is never written into the export", () => {
  const parameters = new Map([
    ['unit', { kind: 'literal', type: STRING, value: 'year' }],
    ['mark', { kind: 'literal', type: STRING, value: '!' }],
    ['field', { kind: 'literal', type: STRING, value: 'name' }],
    ['flag', { kind: 'literal', type: BOOLEAN, value: true }],
  ] as const);

  test('date_part keeps the parameter', () => {
    expect(toSql(resolved('date_part(:unit, day)', { parameters }), 'UTC')).toBe('date_part(:unit, day)');
  });

  test.each(['buyer[:field]', "like(city, 'a', :mark)", 'first(id, :flag) OVER ()'])('%s is refused', (text) => {
    expect(problemOf(text, { parameters })?.code).toBe('type-mismatch');
  });
});

test('a datetime pattern with 50 levels of optional parts is left to Spark', () => {
  const nested = (levels: number) => problemOf(`date_format(at, '${'['.repeat(levels)}yyyy')`);
  expect(nested(49)).toBeUndefined();
  expect(nested(50)).toMatchObject({ code: 'preview-unsupported', message: 'The pattern is nested too deeply.' });
});

test('a condition must be a boolean', () => {
  expect(resolveCondition('id > 1', testScope()).problems).toEqual([]);
  expect(resolveCondition('id', testScope()).problems).toMatchObject([{ code: 'type-mismatch' }]);
});

test('a name on both sides of a join needs its side', () => {
  const join = { relations: inputRelations(TEST_SCHEMA, TEST_SCHEMA.slice(0, 1)) };
  expect(problemOf('id = 1', join)?.message).toContain('left.id or right.id');
  expect(resolved('right.id = amount', join)).toMatchObject({
    args: [{ operand: { side: 'right' } }, { operand: { side: 'left' } }],
  });
});

test('in an aggregate, a column must be a key or inside an aggregate call', () => {
  const grouped: Partial<Scope> = { placement: { kind: 'aggregate', groupBy: [resolved('year(day)')] } };
  expect(problemOf('YEAR(day) + sum(id) FILTER (WHERE paid)', grouped)).toBeUndefined();
  expect(problemOf('month(day) + sum(id)', grouped)).toMatchObject({ code: 'ungrouped-column', at: 'day' });
  expect(problemOf('max(sum(id))', grouped)).toMatchObject({ code: 'aggregate-misplaced', at: 'sum(id)' });
  expect(problemOf('round(id, length(current_user()))', grouped)).toMatchObject({ code: 'ungrouped-column' });
  expect(problemOf('my_total(id)', grouped)).toMatchObject({ severity: 'warning' });
});

describe('a function that the catalog lacks', () => {
  test('flows through operators, lambdas and fields, and keeps its text', () => {
    const text = 'transform(parse_it(city).items, x -> x + 1)[0] > 2';
    expect(problemOf(text)).toMatchObject({ code: 'preview-unsupported', severity: 'warning', at: 'parse_it(city)' });
    expect(typeName(resolved(text).type)).toBe('boolean');
    expect(toSql(resolved(text), 'UTC')).toBe(text);
  });

  test('stands for a TIME literal or a collation', () => {
    expect(toSql(resolved("hour(TIME '08:30')"), 'UTC')).toBe("hour(to_time('08:30'))");
    expect(toSql(resolved("city COLLATE UTF8_LCASE = 'a'"), 'UTC')).toBe("collate(city, 'UTF8_LCASE') = 'a'");
  });

  test('is called a typo only when Spark lacks it too', () => {
    expect(problemOf('uppre(city)')?.message).toContain('Did you mean upper?');
    expect(problemOf('asinh(ratio)')?.message).not.toContain('Did you mean');
  });

  test("is taken over the gem's window when it is one of Spark's aggregates", () => {
    const spec = { partitionBy: [resolved('city')], orderBy: [] };
    const expr = resolved('approx_count_distinct(id)', { placement: { kind: 'window', spec } });
    expect(toSql(expr, 'UTC')).toBe('approx_count_distinct(id) OVER (PARTITION BY city)');
  });
});

describe('for Spark 3.5', () => {
  test.each([
    ['zeroifnull(id)', 'coalesce(id, 0)'],
    ['try_mod(id, id)', 'id % nullif(id, 0)'],
    ['dayname(day)', "date_format(day, 'EEE')"],
    ['id << 2', 'shiftleft(id, 2)'],
  ])('%s becomes %s', (text, sql) => {
    expect(toSql(resolved(text, { semantics: semanticsIn('UTC', '3.5') }), 'UTC')).toBe(sql);
  });

  test.each(['parse_json(city)', 'mode(id, true) OVER ()'])('%s is an error', (text) => {
    expect(problemOf(text, { semantics: semanticsIn('UTC', '3.5') })?.code).toBe('function-unavailable');
  });
});

test('a name is looked for in the nearest scope first, and a relation is reached by its name', () => {
  const [outer, inner] = inputRelations(TEST_SCHEMA, TEST_SCHEMA.slice(0, 1));
  const nested = { relations: [{ ...inner, name: 'i' }], parent: testScope({ relations: [{ ...outer, name: 'o' }] }) };
  expect(resolved('id', nested)).toMatchObject({ name: 'id', side: 'right' });
  expect(resolved('city', nested)).toMatchObject({ name: 'city', side: 'left' });
  expect(resolved('O.id', nested)).toMatchObject({ name: 'id', side: 'left' });
  expect(resolved('transform(tags, id -> i.id)', nested)).toMatchObject({ args: [{}, { body: { side: 'right' } }] });
  expect(problemOf('i.city', nested)?.code).toBe('unknown-column');
});
