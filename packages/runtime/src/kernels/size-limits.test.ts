import { describe, expect, test } from 'vitest';
import { column, reformat } from '../testing/chains';
import { lowerLimit } from '../testing/lower-limit';
import { previewOf } from '../testing/previews';
import { answerOf } from '../testing/answer-of';
import { SIZE_LIMITS } from './define/size-limits';

const { characters, elements } = SIZE_LIMITS;

describe('a function that would exhaust memory is left to Spark', () => {
  test.each([
    ["length(repeat('a', N))", characters.perValue],
    ['length(space(N))', characters.perValue],
    ["length(lpad('', N))", characters.perValue],
    ['size(array_repeat(0, N))', elements.perValue],
    ['size(sequence(1, N))', elements.perValue],
  ])('%s stops above its limit', (expression, limit) => {
    expect(answerOf(expression.replace('N', String(limit)))).toBe(`int "${limit}"`);
    expect(answerOf(expression.replace('N', String(limit + 1)))).toBe('unsupported');
  });

  test.each([
    "replace(space(100000), ' ', space(100000))",
    "regexp_replace(space(100000), ' ', space(100000))",
    "regexp_replace(space(100000), ' +', repeat('$0', 100000))",
    'flatten(array_repeat(sequence(1, 10000), 10000))',
    'array_join(sequence(1, 100000), space(100000))',
    "aggregate(sequence(1, 64), 'a', (text, x) -> text || text)",
    "aggregate(sequence(1, 64), 'a', (text, x) -> overlay(text, text, 1, 0))",
    "sequence(timestamp'2020-01-01', timestamp'2021-01-01', interval 1 second)",
  ])('%s', (expression) => {
    expect(answerOf(expression)).toBe('unsupported');
  });

  test.each([
    "regexp_replace('aaaa', 'a', 'bbb')",
    "regexp_replace('aaaaaa', 'a+', '$0$0')",
    "overlay('aaaaaa', 'bbbbbb', 1, 0)",
    "concat_ws('--', 'aaaaa', 'bbbbb')",
    "hex('aaaaaa')",
    "base64('aaaaaaaaa')",
  ])('%s counts all 12 characters of its value', (expression) => {
    lowerLimit(characters, 'perValue', 12);
    expect(answerOf(`length(${expression})`)).toBe('int "12"');
    lowerLimit(characters, 'perValue', 11);
    expect(answerOf(expression)).toBe('unsupported');
  });

  test.each([
    ["repeat('a', one * N) IS NULL", characters],
    ['array_repeat(0, one * N) IS NULL', elements],
  ])('the limit of %s also counts over all rows', (text, { perValue, perColumn }) => {
    const [expression, rowCount] = [text.replace('N', String(perValue)), perColumn / perValue];
    expect(answerOf(expression, { rowCount })).toBe('boolean "false"');
    expect(answerOf(expression, { rowCount: rowCount + 1 })).toBe('unsupported');
  });
});

test.each([
  ['space(10000001)', 'more than 10,000,000 characters in one value'],
  ["'a' RLIKE repeat('a', 10001)", 'more than 10,000 characters'],
  ["'a' RLIKE repeat('(', 101) || repeat(')', 101)", 'groups nested more than 100 deep'],
  ["'a' RLIKE repeat('[', 52) || 'a' || repeat(']', 52)", 'classes nested more than 50 deep'],
  ['levenshtein(space(40000), space(40000))', 'at most 1,000,000,000 pairs'],
  ['format_number(1.5, 341)', 'at most 340 decimals'],
])('the warning for %s names the limit', async (expression, limit) => {
  const { diagnostics } = await previewOf([column('x', 'int', [1]), reformat({ x: expression })]);
  expect(diagnostics).toMatchObject([{ code: 'preview-unsupported', message: expect.stringContaining(limit) }]);
});

test('get_json_object gives up on endless nesting before the stack does', () => {
  expect(answerOf("get_json_object(repeat('[', 100000), '$')")).toBe('string null');
});

test('LIKE with many wildcards does not backtrack', () => {
  expect(answerOf("repeat('a', 5000) LIKE repeat('%a', 200) || '%b'")).toBe('boolean "false"');
});
