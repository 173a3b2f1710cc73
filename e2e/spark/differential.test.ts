import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { verifyPipelines } from '../../apps/api/src/spark';
import { askAgain, record } from '../differential/answers/ask-again';
import { compareProbes } from '../differential/compare-probes';
import { keptPipelines } from '../differential/regressions/load';
import { emptyTally, runTrials } from '../differential/run-trials';
import { scratchFolder } from '../support/cli';
import { sharedJudge } from '../support/spark';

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

/** Every other kept pipeline gives rows, and all of them are compared. */
const FAILING = ['constant-over-no-rows', 'constant-under-filter', 'distinct-under-filter'].map(
  (name) => `${name}.pipeline.json`,
);

test('the pipelines that once differed from Spark still agree with it', async () => {
  const kept = keptPipelines();
  const verdicts = await verifyPipelines(sharedJudge(), Object.values(kept), { language: 'python' });
  const outcomes = Object.keys(kept).map((name, index) => [name, verdicts[index].status, verdicts[index].notes]);
  expect(outcomes).toEqual(Object.keys(kept).map((name) => [name, FAILING.includes(name) ? 'both-fail' : 'match', []]));
});

test.each([
  ['only Spark takes', 'lead(n) OVER (ORDER BY n ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING)', 'int "2", null'],
  ['Spark refuses for another reason', 'n + (SELECT 1 / 0)', 'error DIVIDE_BY_ZERO'],
])('an expression that %s is reported', async (_, expression, answer) => {
  const table = { columns: [{ name: 'n', type: 'int' }], rows: [[1], [2]] };
  expect(await compareProbes(sharedJudge(), [{ table, timeZone: 'UTC', expression }])).toEqual([
    expect.stringContaining(`Spark has ${answer}`),
  ]);
});

test('asking Spark again finds a recorded answer that is wrong, and writes the right one', async () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const file = path.join(scratch.path, 'planted.txt');
  writeFileSync(file, '# Planted\none + 1 => int "3"\none / zero => error DIVIDE_BY_ZERO\n[x int: 2, 1] -x\n');
  record(file, (await askAgain(sharedJudge(), file)).changes);
  expect(readFileSync(file, 'utf8')).toBe(
    '# Planted\none + 1 => int "2"\none / zero => error DIVIDE_BY_ZERO\n[x int: 2, 1] -x => int "-2", "-1"\n',
  );
});
