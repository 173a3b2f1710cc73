import { RECIPES, applyFix, type Pipeline } from '@gemline/gems';
import { ADVICE_CASES, range, windowOf, visitsWith } from '@gemline/gems/testing';
import { PreviewSession, memoryFiles } from '@gemline/runtime';
import { expect, it } from 'vitest';
import { mismatches } from '../support/spark';

const byCity = { orderBy: [{ expression: 'customer_id' }], partitionBy: ['city'] };
const besideRange = [
  { target: 'near', expression: 'sum(amount)', ...range({ preceding: 1 }, 'currentRow') },
  { target: 'n', expression: 'row_number()' },
];

const RAISED: [string, Pipeline][] = [
  ...Object.entries(ADVICE_CASES).map(([code, { raised }]): [string, Pipeline] => [code, raised[raised.length - 1]]),
  ['window-order-ties', windowOf([], { ...byCity, windowUse: besideRange })],
  ['window-nulls-first', windowOf(['rank()'], { orderBy: [{ expression: 'amount' }] })],
];

async function adviceIn(pipeline: Pipeline, code: string) {
  const { diagnostics } = await new PreviewSession(memoryFiles({})).run(pipeline);
  return diagnostics.filter((diagnostic) => diagnostic.code === code);
}

it('the fix of each advice clears it, and gives what Spark computes', async () => {
  const cases: Record<string, { pipeline: Pipeline }> = {};
  for (const [code, raised] of RAISED) {
    const [{ fixes }] = await adviceIn(raised, code);
    cases[code] = { pipeline: applyFix(raised, 'subject', fixes![0]) };
    expect(await adviceIn(cases[code].pipeline, code)).toEqual([]);
  }
  expect(await mismatches(cases)).toEqual([]);
});

it('every recipe gives what Spark computes', async () => {
  expect(
    await mismatches(Object.fromEntries(RECIPES.map((recipe) => [recipe.id, { pipeline: visitsWith(recipe) }]))),
  ).toEqual([]);
});
