import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SIZE_LIMITS } from '../size-limits';
import { answerOf } from './answer-of';

// Each line's answer is Spark 4.2.1's, in ANSI mode. A line that says `unsupported` is a known gap.
describe.each(['datetime', 'string', 'collection'])('%s functions answer as Spark does', (name) => {
  const lines = readFileSync(new URL(`${name}.txt`, import.meta.url), 'utf8').split('\n');
  const cases = lines.filter((line) => line !== '' && !line.startsWith('#')).map((line) => line.split(' => '));
  test.each(cases)('%s', (expression, answer) => {
    expect(answerOf(expression)).toBe(answer);
  });
});

test("the clock functions read the preview's one moment, in the pipeline's zone", () => {
  const now = BigInt(Date.UTC(2024, 0, 1, 3, 30)) * 1000n + 5n;
  expect(answerOf("concat_ws('|', current_date, now(), localtimestamp(), unix_timestamp())", { now })).toBe(
    'string "2023-12-31|2023-12-31 19:30:00.000005|2023-12-31 19:30:00.000005|1704079800"',
  );
});

describe('a function that would exhaust memory is left to Spark', () => {
  const { characters, elements } = SIZE_LIMITS;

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
    'flatten(array_repeat(sequence(1, 10000), 10000))',
    'array_join(sequence(1, 100000), space(100000))',
    "aggregate(sequence(1, 64), 'a', (text, x) -> text || text)",
    "sequence(timestamp'2020-01-01', timestamp'2021-01-01', interval 1 second)",
  ])('%s', (expression) => {
    expect(answerOf(expression)).toBe('unsupported');
  });

  test('the limit also counts over all rows', () => {
    const expression = `repeat('a', one * ${characters.perValue}) IS NULL`;
    const rowCount = characters.perColumn / characters.perValue;
    expect(answerOf(expression, { rowCount })).toBe('boolean "false"');
    expect(answerOf(expression, { rowCount: rowCount + 1 })).toBe('unsupported');
  });
});

test('LIKE with many wildcards does not backtrack', () => {
  expect(answerOf("repeat('a', 5000) LIKE repeat('%a', 200) || '%b'")).toBe('boolean "false"');
});
