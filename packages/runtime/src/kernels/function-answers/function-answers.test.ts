import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { answerOf } from '../../testing/answer-of';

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
