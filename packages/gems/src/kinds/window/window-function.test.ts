import { describe, expect, it } from 'vitest';
import { analyzePipeline } from '../../analysis/analyze-pipeline';
import type { Plan } from '../../plan/plan';
import { range, rows, windowOf } from '../../testing/advice-cases';
import { errorsOf, schemasOf } from '../../testing/pipelines';
import { describeFrame } from './spec/describe-frame';
import { withPastedOver } from './paste-over';
import type { WindowConfig } from './spec/window-config';

const by = (...expressions: string[]) => ({ orderBy: expressions.map((expression) => ({ expression })) });
const SUM = ['sum(amount)'];

describe('errors name their field', () => {
  it.each([
    ['window-use-required at windowUse', windowOf([])],
    ['window-use-required at windowUse.0.expression', windowOf([' '])],
    ['window-use-required at windowUse.0.target', windowOf([], { windowUse: [{ expression: 'rank()' }] })],
    ['window-order-required at windowUse.1.expression', windowOf([...SUM, 'ntile(4)'], by())],
    [
      'window-frame-not-allowed at windowUse.0.expression',
      windowOf(['lead(city)'], rows('unboundedPreceding', 'currentRow')),
    ],
    ['window-frame-invalid at frame.start', windowOf(SUM, rows({ preceding: 0.5 }, 'currentRow'))],
    ['window-frame-invalid at frame.end', windowOf(SUM, rows('currentRow', { following: 'order_id' }))],
    ['window-frame-invalid at frame.end', windowOf(SUM, rows('currentRow', { following: 2 ** 31 }))],
    ['window-frame-invalid at frame.start', windowOf(SUM, rows({ preceding: '' }, 'currentRow'))],
    ['window-range-order at frame.type', windowOf(SUM, { ...by(), ...range('unboundedPreceding', 'currentRow') })],
    [
      'window-range-order at frame.type',
      windowOf([...SUM, ...SUM], { ...by('placed', 'city'), ...range({ preceding: 1 }, 'currentRow') }),
    ],
    ['window-distinct at windowUse.0.expression', windowOf(['count(DISTINCT city)'])],
    ['window-misplaced at windowUse.0.expression', windowOf(['sum(rank())'])],
    ['unknown-column at partitionBy.0', windowOf(['rank()'], { partitionBy: ['customer'] })],
    ['unknown-column at orderBy.0.expression', windowOf(['rank()', 'w1 + 1'], by('day'))],
  ])('%s (%#)', (error, pipeline) => {
    expect(errorsOf(pipeline)).toEqual([error]);
  });

  it("points at a row's own frame", () => {
    const windowUse = [{ target: 'w', expression: 'sum(amount)', ...rows({ preceding: 'x' }, 'currentRow') }];
    expect(errorsOf(windowOf([], { windowUse }))).toEqual(['window-frame-invalid at windowUse.0.frame.start']);
  });
});

describe('rows apply in order', () => {
  const stages = (plan: Plan): string[][] =>
    plan.kind === 'extend' ? [...stages(plan.input), plan.columns.map(({ name }) => name)] : [];

  it('computes independent rows together, and a row that reads another after it', () => {
    const { gems } = analyzePipeline(windowOf(['rank()', 'lag(amount)', 'amount - w2', 'lead(city)']));
    expect(stages(gems.get('subject')!.outputs[0].plan)).toEqual([
      ['w1', 'w2'],
      ['w3', 'w4'],
    ]);
  });

  it('replaces an existing name in place, whatever its case', () => {
    expect(schemasOf(windowOf([], { windowUse: [{ target: 'CITY', expression: 'rank()' }] }))).toEqual([
      'order_id int, customer_id int, CITY int, placed date, amount decimal(8,2)',
    ]);
  });
});

describe('the frame in words', () => {
  const key = { expression: 'placed', direction: 'asc' } as const;

  it("says what Spark's default is", () => {
    expect(describeFrame(undefined, [])).toBe(
      "Without an order, Spark's default is that each row sees its whole partition.",
    );
    expect(describeFrame({ type: 'default' }, [key])).toContain('to the current row and all rows tied with it.');
  });

  it('follows the direction of a range', () => {
    const frame = { type: 'range', start: { preceding: "INTERVAL '7' DAYS" }, end: 'currentRow' } as const;
    expect(describeFrame(frame, [key])).toContain("from the current row's placed minus 7 days");
    expect(describeFrame(frame, [{ ...key, direction: 'desc' }])).toContain('placed plus 7 days');
  });
});

describe('pasting an OVER clause', () => {
  const empty: WindowConfig = { partitionBy: [], orderBy: [], windowUse: [] };
  const total = withPastedOver(
    empty,
    0,
    'sum(amount) OVER (PARTITION BY city ORDER BY placed DESC ROWS 2 PRECEDING) AS `a total`,',
  )!;

  it('fills the four tabs', () => {
    expect(total).toMatchObject({
      partitionBy: ['city'],
      orderBy: [{ expression: 'placed', direction: 'desc' }],
      frame: { type: 'rows', start: { preceding: 2 }, end: 'currentRow' },
      windowUse: [{ target: 'a total', expression: 'sum(amount)' }],
    });
  });

  it('adds a row with its own frame when the keys agree', () => {
    const both = withPastedOver(total, 1, 'rank() over (partition by CITY order by placed desc)');
    expect(both).toEqual({
      ...total,
      windowUse: [...total.windowUse, { target: 'rank', expression: 'rank()', frame: { type: 'default' } }],
    });
  });

  it('gives a second total a name of its own', () => {
    const first = withPastedOver(empty, 0, 'sum(amount) OVER (ORDER BY placed)')!;
    const both = withPastedOver(first, 1, 'sum(amount) OVER (ORDER BY placed NULLS FIRST ROWS 2 PRECEDING)');
    expect(both?.windowUse.map(({ target }) => target)).toEqual(['sum_amount', 'sum_amount_2']);
  });

  it('tells keys apart by the case of their strings', () => {
    const first = withPastedOver(empty, 0, "count(*) OVER (PARTITION BY city = 'Nice') AS n;")!;
    expect(withPastedOver(first, 1, "max(amount) OVER (PARTITION BY CITY='Nice')")?.windowUse).toHaveLength(2);
    expect(withPastedOver(first, 1, "max(amount) OVER (PARTITION BY city = 'NICE')")).toBeUndefined();
  });

  it('never changes the window of other rows', () => {
    expect(withPastedOver(total, 1, 'rank() OVER (ORDER BY amount)')).toBeUndefined();
    expect(withPastedOver(empty, 0, 'sum(amount)')).toBeUndefined();
  });
});
