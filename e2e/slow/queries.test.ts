import { expect, test } from 'vitest';
import { asGems, compareQueries, generatedCase } from '../differential/queries/compare-queries';
import { sharedJudge } from '../support/spark';
import { overSamples, WRITTEN_QUERIES } from '../support/written-queries';

const BATCH = 50;
const batchFrom = (first: number) => Array.from({ length: BATCH }, (_, index) => generatedCase(first + index));

test.each([100, 150, 200, 250, 300, 350, 400, 450])(
  'generated queries from seed %i preview as Spark runs them',
  async (first) => {
    expect(await compareQueries(sharedJudge(), batchFrom(first), 'python')).toEqual([]);
  },
);

test.each(['python', 'scala'] as const)('queries export as gems in %s', async (language) => {
  const cases = [...WRITTEN_QUERIES.map(overSamples), ...batchFrom(100)].map(asGems);
  expect(await compareQueries(sharedJudge(), cases, language)).toEqual([]);
});
