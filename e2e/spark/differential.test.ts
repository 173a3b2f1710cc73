import { expect, test } from 'vitest';
import { compareProbes } from '../differential/compare-probes';
import { keptExpressions, keptPipelines } from '../differential/regressions/load';
import { emptyTally, runTrials } from '../differential/run-trials';
import { mismatches, sharedJudge } from '../support/spark';

test.each([
  ['python', [0, 1, 2, 3, 4, 5, 6]],
  ['scala', [7, 8, 9, 12, 13]],
] as const)('generated pipelines give the same in the preview as in %s on Spark', async (language, seeds) => {
  const tally = emptyTally();
  await runTrials(sharedJudge(), language, seeds, tally);
  expect(tally.findings.map(({ seed, message }) => `seed ${seed}: ${message}`)).toEqual([]);
  expect(tally.cases).toBeGreaterThan(50);
  expect(tally.refusals).toBeGreaterThan(5);
});

test('the kept expressions give the same in the preview as on Spark', async () => {
  expect(await compareProbes(sharedJudge(), keptExpressions())).toEqual([]);
});

test('the pipelines that once differed from Spark still agree with it', async () => {
  const outcomes = await mismatches(keptPipelines());
  expect(outcomes.filter((outcome) => !outcome.includes(': both-fail: '))).toEqual([]);
});

test('an expression that only Spark takes is reported', async () => {
  const probe = {
    ...keptExpressions()[0],
    expression: 'lead(zero) OVER (ORDER BY zero ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING)',
  };
  expect(await compareProbes(sharedJudge(), [probe])).toEqual([expect.stringContaining('Spark gives int [null]')]);
});
