import { RECIPES, applyFix, type Fix, type Pipeline } from '@gemline/gems';
import {
  ADVICE_CASES,
  FIXABLE_ERRORS,
  belowOrders,
  range,
  reformatOf,
  visitsWith,
  windowOf,
} from '@gemline/gems/testing';
import { PreviewSession, memoryFiles } from '@gemline/runtime';
import { expect, it } from 'vitest';
import { mismatches } from '../support/spark';

const byCity = { orderBy: [{ expression: 'customer_id' }], partitionBy: ['city'] };
const besideRange = [
  { target: 'near', expression: 'sum(amount)', ...range({ preceding: 1 }, 'currentRow') },
  { target: 'n', expression: 'row_number()' },
];

const RAISED: Readonly<Record<string, readonly Pipeline[]>> = {
  ...Object.fromEntries(Object.entries(ADVICE_CASES).map(([code, { raised }]) => [code, raised])),
  ...FIXABLE_ERRORS,
  'window-order-ties': [
    windowOf(['lag(amount)'], byCity),
    windowOf([], { ...byCity, windowUse: besideRange }),
    reformatOf('row_number() OVER (PARTITION BY city ORDER BY customer_id)'),
    belowOrders('Deduplicate', { keep: 'first', keys: ['city'], orderBy: byCity.orderBy }),
  ],
  'window-nulls-first': [
    windowOf(['rank()'], { orderBy: [{ expression: 'amount' }] }),
    reformatOf('rank() OVER (PARTITION BY city ORDER BY amount)'),
    belowOrders('Deduplicate', { keep: 'first', keys: ['city'], orderBy: [{ expression: 'amount' }] }),
  ],
};

async function raisedIn(pipeline: Pipeline, code: string) {
  const { diagnostics } = await new PreviewSession(memoryFiles({})).run(pipeline);
  return diagnostics.filter((diagnostic) => diagnostic.code === code);
}

/** Fixes of one kind differ only in the columns that they name, so Spark runs one of each. */
function kindOfFix(code: string, { label, gems }: Fix): string {
  return `${code}: ${label.replace(/(?<= (by|it to|frame for)) .*/, '')}, giving ${gems.map(({ type }) => type).join(' and ')}`;
}

it('each fix clears its diagnostic, and each kind of fix gives what Spark computes', async () => {
  const kinds: Record<string, { pipeline: Pipeline }> = {};
  for (const [code, pipelines] of Object.entries(RAISED)) {
    for (const raised of pipelines) {
      const [{ fixes = [] }] = await raisedIn(raised, code);
      expect(fixes).not.toEqual([]);
      for (const fix of fixes) {
        const pipeline = applyFix(raised, 'subject', fix);
        expect(await raisedIn(pipeline, code)).toEqual([]);
        kinds[kindOfFix(code, fix)] ??= { pipeline };
      }
    }
  }
  expect(await mismatches(kinds)).toEqual([]);
});

it('every recipe gives what Spark computes', async () => {
  expect(
    await mismatches(Object.fromEntries(RECIPES.map((recipe) => [recipe.id, { pipeline: visitsWith(recipe) }]))),
  ).toEqual([]);
});
