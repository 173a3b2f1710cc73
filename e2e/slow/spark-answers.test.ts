import { expect, test } from 'vitest';
import { answerFiles } from '../../packages/runtime/src/testing/answer-files';
import { askAgain, describeChange } from '../differential/answers/ask-again';
import { sharedJudge } from '../support/spark';

test.each(answerFiles())('Spark still gives the answers in %s', async (file) => {
  expect((await askAgain(sharedJudge(), file)).changes.map(describeChange)).toEqual([]);
});
