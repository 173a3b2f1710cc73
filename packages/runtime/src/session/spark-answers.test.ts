import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { answerOf } from '../testing/answer-of';
import { answerFiles, parseAnswers, readAnswers } from '../testing/answer-files';
import { previewAnswer, sameAnswer } from '../testing/preview-answer';

describe.each(answerFiles().map((file) => [path.basename(file), file]))('%s answers as Spark does', (_, file) => {
  test.each(readAnswers(file).map((recorded) => [recorded.question, recorded] as const))('%s', async (_, recorded) => {
    const [answer, spark] = [await previewAnswer(recorded), recorded.answer ?? 'Run npm run spark:answers -- --write'];
    if (recorded.unsupported) expect(answer).toBe('unsupported');
    else if (!sameAnswer(answer, spark)) expect.fail(`The preview has ${answer}, and Spark has ${spark}`);
  });
});

test.each([
  ['a value', 'one + 1 => int "3"'],
  ['a type', 'one + 1 => bigint "2"'],
  ['null for its spelling', 'nothing => int "null"'],
  ['the rows of two values', '[x int: 1, 2] x => int "2", "1"'],
  ['a failure for a value', 'one / zero => double null'],
  ['a failure of another kind', 'one / zero) => error DIVIDE_BY_ZERO'],
])('a planted wrong answer fails: %s', async (_, line) => {
  const [planted] = parseAnswers(line, 'planted');
  expect(sameAnswer(await previewAnswer(planted), planted.answer!)).toBe(false);
});

test("the clock functions read the preview's one moment, in the pipeline's zone", () => {
  const now = BigInt(Date.UTC(2024, 0, 1, 3, 30)) * 1000n + 5n;
  expect(answerOf("concat_ws('|', current_date, now(), localtimestamp(), unix_timestamp())", { now })).toBe(
    'string "2023-12-31|2023-12-31 19:30:00.000005|2023-12-31 19:30:00.000005|1704079800"',
  );
});
