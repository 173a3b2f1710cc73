import { expect, test } from 'vitest';
import { asGems, compareQueries, generatedCase } from '../differential/queries/compare-queries';
import { sharedJudge } from '../support/spark';
import { overSamples, WRITTEN_QUERIES } from '../support/written-queries';

const written = WRITTEN_QUERIES.map(overSamples);

test('the preview of a query is what Spark gives for its text', async () => {
  const generated = Array.from({ length: 10 }, (_, seed) => generatedCase(seed));
  expect(await compareQueries(sharedJudge(), [...written, ...generated], 'python')).toEqual([]);
});

test('subtotals, an offset and a query export in Scala, and as gems', async () => {
  const chosen = written.filter(({ query }) => /OFFSET|GROUPING SETS|CUBE|inline|t1 AS x/.test(query)).map(asGems);
  expect(await compareQueries(sharedJudge(), chosen, 'python')).toEqual([]);
  expect(await compareQueries(sharedJudge(), [...chosen, written[0]], 'scala')).toEqual([]);
});

test('a scalar subquery of two rows fails on both sides', async () => {
  const failing = overSamples('SELECT (SELECT b FROM t2 WHERE t2.a = t1.a) FROM t1');
  expect(await compareQueries(sharedJudge(), [failing], 'python')).toEqual([expect.stringContaining('both-fail')]);
});
