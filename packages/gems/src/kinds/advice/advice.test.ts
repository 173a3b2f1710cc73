import { INT } from '@gemline/expr';
import { describe, expect, it } from 'vitest';
import { applyFix, dismissAdvice, restoreAdvice } from '../../edit/fixes';
import type { Pipeline } from '../../model/pipeline';
import { ADVICE_CASES, FIXABLE_ERRORS, reformatOf, rows, windowOf } from '../../testing/advice-cases';
import { ORDERS, belowOrders, diagnosticsOf, errorsOf, gem, pipelineOf, schemasOf } from '../../testing/pipelines';
import { frameSql } from '../window/spec/describe-frame';
import { WHOLE_PARTITION } from '../window/spec/frames';
import { likelyOrderKeys } from './likely-keys';

const adviceIn = (pipeline: Pipeline, code: string) => diagnosticsOf(pipeline).filter((found) => found.code === code);
const fixed = (pipeline: Pipeline, code: string) =>
  applyFix(pipeline, 'subject', adviceIn(pipeline, code)[0].fixes![0]);

describe.each(Object.entries(ADVICE_CASES))('%s', (code, { raised, quiet }) => {
  it.each(raised)('is raised, and cleared by each of its fixes (%#)', (pipeline) => {
    const [advice, ...others] = adviceIn(pipeline, code);
    expect(others).toEqual([]);
    expect(advice.fixes?.length).toBeGreaterThan(0);
    for (const fix of advice.fixes!) {
      const after = applyFix(pipeline, 'subject', fix);
      expect(errorsOf(after)).toEqual([]);
      expect(adviceIn(after, code)).toEqual([]);
      if (code !== 'window-key-overwritten') expect(schemasOf(after)).toEqual(schemasOf(pipeline));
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

describe.each(Object.entries(FIXABLE_ERRORS))('%s', (code, pipelines) => {
  it.each(pipelines)('has a fix that leaves nothing to report (%#)', (pipeline) => {
    expect(diagnosticsOf(fixed(pipeline, code))).toEqual([]);
  });
});

const REMAINING = rows('currentRow', 'unboundedFollowing');
const RUNNING = rows('unboundedPreceding', 'currentRow');
const aggregating = (...expressions: string[]) =>
  belowOrders('Aggregate', {
    aggregates: expressions.map((expression, index) => ({ target: `a${index}`, expression })),
  });

it.each([
  ['window-quadratic', windowOf(['collect_list(city)'], REMAINING)],
  ['window-quadratic', windowOf(['max_by(order_id, city)'], REMAINING)],
  ['window-quadratic', windowOf(['listagg(city)'], REMAINING)],
  ['window-unordered', windowOf(['first(amount) - median(amount)'], { orderBy: [] })],
  ['window-frame-not-allowed', windowOf(['median(amount)'], RUNNING)],
  ['window-frame-not-allowed', windowOf(['lag(city) OVER (ORDER BY placed ROWS CURRENT ROW)'], RUNNING)],
  ['window-distinct', windowOf(['sum(DISTINCT amount)'])],
  ['window-distinct', windowOf(['count(DISTINCT city, amount)'])],
  ['aggregate-order-dependent', aggregating('first(city)', 'median(amount)')],
  ['aggregate-order-dependent', aggregating('first(city)', 'my_total(amount)')],
])('%s offers no fix that would fail or change the answer (%#)', (code, pipeline) => {
  expect(adviceIn(pipeline, code).map(({ fixes = [] }) => fixes)).toEqual([[]]);
});

it('changes the frame of only the call that it is about', () => {
  const { gems } = fixed(windowOf(['sum(amount) + last(amount, true)']), 'window-default-frame');
  expect(gems.slice(1).map(({ config }) => config)).toMatchObject([
    {
      windowUse: [
        { target: 'w1_sum', expression: 'sum(amount)', frame: WHOLE_PARTITION },
        { target: 'w1', expression: 'w1_sum + last(amount, true)' },
      ],
    },
    { steps: [{ action: 'drop', column: 'w1_sum' }] },
  ]);
  const clauses = reformatOf('sum(amount) OVER (ORDER BY placed DESC) - lag(amount) over (order by placed desc)');
  expect(fixed(clauses, 'window-default-frame').gems[1].config).toMatchObject({
    columns: [
      {
        expression: `sum(amount) OVER (ORDER BY placed DESC ${frameSql(WHOLE_PARTITION)}) - lag(amount) over (order by placed desc)`,
      },
    ],
  });
});

it('reverses neighbouring rows in one gem, and says where the nulls then stand', () => {
  const descending = { ...REMAINING, orderBy: [{ expression: 'amount', direction: 'desc' }] };
  expect(
    fixed(windowOf(['sum(amount)', 'first(city, true)'], descending), 'window-quadratic').gems.slice(1),
  ).toMatchObject([
    {
      config: {
        ...RUNNING,
        orderBy: [{ direction: 'asc', nulls: 'first' }],
        windowUse: [{ expression: 'sum(amount)' }, { expression: 'last(city, true)' }],
      },
    },
  ]);
});

it('finds the order that an Aggregate loses above a Filter', () => {
  const pipeline = pipelineOf([
    ORDERS,
    gem('sorted', 'OrderBy', ['orders'], { orderBy: [{ expression: 'amount', direction: 'desc' }] }),
    gem('large', 'Filter', ['sorted'], { condition: 'amount > 10' }),
    gem('subject', 'Aggregate', ['large'], { aggregates: [{ target: 'top', expression: 'first(city)' }] }),
  ]);
  expect(adviceIn(pipeline, 'aggregate-order-dependent')[0].fixes).toMatchObject([
    { label: 'Use a window ordered by amount desc' },
  ]);
});

it('takes only a whole word for an id', () => {
  const schema = ['paid', 'valid', 'orderId'].map((name) => ({ name, type: INT }));
  expect(likelyOrderKeys(schema, [])[0]).toBe('orderId');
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
