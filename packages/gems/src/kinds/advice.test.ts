import { describe, expect, it } from 'vitest';
import { applyFix, dismissAdvice, restoreAdvice } from '../edit/gems';
import type { Pipeline } from '../file/pipeline';
import { ADVICE_CASES, rows, windowOf } from '../testing/advice-cases';
import { diagnosticsOf, errorsOf, schemasOf } from '../testing/pipelines';

const adviceIn = (pipeline: Pipeline, code: string) => diagnosticsOf(pipeline).filter((found) => found.code === code);

describe.each(Object.entries(ADVICE_CASES))('%s', (code, { raised, quiet }) => {
  it.each(raised)('is raised, and cleared by each of its fixes (%#)', (pipeline) => {
    const [advice, ...others] = adviceIn(pipeline, code);
    expect(others).toEqual([]);
    expect(advice.fixes?.length).toBeGreaterThan(0);
    for (const fix of advice.fixes!) {
      const fixed = applyFix(pipeline, 'subject', fix);
      expect(errorsOf(fixed)).toEqual([]);
      expect(adviceIn(fixed, code)).toEqual([]);
      if (code !== 'window-key-overwritten') expect(schemasOf(fixed)).toEqual(schemasOf(pipeline));
    }
  });

  it.each(quiet)('is no false alarm (%#)', (pipeline) => {
    expect(errorsOf(pipeline)).toEqual([]);
    expect(adviceIn(pipeline, code)).toEqual([]);
  });

  it('can be dismissed for a gem, and brought back', () => {
    const dismissed = dismissAdvice(raised[0], 'subject', code);
    expect(adviceIn(dismissed, code)).toEqual([]);
    expect(adviceIn(restoreAdvice(dismissed, 'subject'), code)).toHaveLength(1);
  });
});

it('offers no frame to a row that also holds a function that refuses one', () => {
  expect(adviceIn(windowOf(['sum(amount) - lag(amount)']), 'window-default-frame')[0].fixes).toEqual([]);
});

it('offers no reversal where it would change the answer', () => {
  expect(
    adviceIn(windowOf(['collect_list(city)'], rows('currentRow', 'unboundedFollowing')), 'window-quadratic')[0].fixes,
  ).toEqual([]);
});

it('keeps totals whole when it adds an order', () => {
  const pipeline = windowOf(['sum(amount)', 'first(city)'], { orderBy: [] });
  const [fix] = adviceIn(pipeline, 'window-unordered')[0].fixes!;
  expect(fix.label).toBe('Order by placed');
  expect(diagnosticsOf(applyFix(pipeline, 'subject', fix))).toEqual([]);
});

it('does not let an error be dismissed', () => {
  expect(errorsOf(dismissAdvice(windowOf([]), 'subject', 'window-use-required'))).toHaveLength(1);
});
