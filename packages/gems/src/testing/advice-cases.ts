import type { Pipeline } from '../file/pipeline';
import { ORDERS, belowOrders, gem, pipelineOf } from './pipelines';

/** A WindowFunction per customer in date order, with one row for each expression. */
export function windowOf(expressions: readonly string[], overrides: object = {}): Pipeline {
  const windowUse = expressions.map((expression, index) => ({ target: `w${index + 1}`, expression }));
  return belowOrders('WindowFunction', {
    partitionBy: ['customer_id'],
    orderBy: [{ expression: 'placed' }],
    windowUse,
    ...overrides,
  });
}

export function rows(start: unknown, end: unknown): object {
  return { frame: { type: 'rows', start, end } };
}

export function range(start: unknown, end: unknown): object {
  return { frame: { type: 'range', start, end } };
}

function aggregateOf(aggregates: Record<string, string>, isSorted: boolean): Pipeline {
  const config = {
    groupBy: [{ target: 'customer', expression: 'customer_id' }],
    aggregates: Object.entries(aggregates).map(([target, expression]) => ({ target, expression })),
  };
  const sorted = gem('sorted', 'OrderBy', ['orders'], { orderBy: [{ expression: 'placed', direction: 'desc' }] });
  return pipelineOf([ORDERS, sorted, gem('subject', 'Aggregate', [isSorted ? 'sorted' : 'orders'], config)]);
}

const RUNNING = rows('unboundedPreceding', 'currentRow');
const WHOLE = rows('unboundedPreceding', 'unboundedFollowing');
const REMAINING = rows('currentRow', 'unboundedFollowing');
const UNORDERED = { orderBy: [] };
const uses = (...pairs: [string, string][]): object => ({
  windowUse: pairs.map(([target, expression]) => ({ target, expression })),
});

/** For each advice that needs no data, pipelines whose gem `subject` raises it, and near misses that must not. */
export const ADVICE_CASES: Readonly<Record<string, { raised: readonly Pipeline[]; quiet: readonly Pipeline[] }>> = {
  'window-default-frame': {
    raised: [windowOf(['sum(amount)']), windowOf(['lag(amount)', 'amount / max(amount)'])],
    quiet: [
      windowOf(['sum(amount)'], RUNNING),
      windowOf(['sum(amount)'], range('unboundedPreceding', 'currentRow')),
      windowOf(['sum(amount)'], UNORDERED),
      windowOf(['rank()', 'lag(amount)', 'first(amount)', 'last(amount, true)', 'amount + 1']),
      windowOf(['max(placed)'], { orderBy: [{ expression: 'placed', direction: 'desc' }] }),
      windowOf(['sum(amount) OVER (PARTITION BY city)']),
    ],
  },
  'window-last-is-current': {
    raised: [
      windowOf(['last(city)']),
      windowOf(['rank()', 'last_value(city)']),
      windowOf(['last(amount) - first(amount)'], RUNNING),
    ],
    quiet: [
      windowOf(['last(city)'], WHOLE),
      windowOf(['last(amount) IGNORE NULLS']),
      windowOf(['last(city)'], rows({ preceding: 2 }, { preceding: 1 })),
    ],
  },
  'window-unordered': {
    raised: [
      windowOf(['avg(amount)'], { ...UNORDERED, ...RUNNING }),
      windowOf(['sum(amount)', 'collect_list(city)'], UNORDERED),
    ],
    quiet: [
      windowOf(['avg(amount)'], { ...UNORDERED, ...WHOLE }),
      windowOf(['first(customer_id)', 'max(city)'], UNORDERED),
      windowOf(['sum(amount)'], { ...UNORDERED, ...rows('currentRow', 'currentRow') }),
    ],
  },
  'window-no-partition': {
    raised: [windowOf(['rank()'], { partitionBy: [] })],
    quiet: [windowOf(['rank()']), windowOf(['amount + 1'], { partitionBy: [] })],
  },
  'window-quadratic': {
    raised: [
      windowOf(['sum(amount)'], REMAINING),
      windowOf(['count(*)'], range({ preceding: 'INTERVAL 3 DAYS' }, 'unboundedFollowing')),
      windowOf([], {
        windowUse: [
          { target: 'number', expression: 'row_number()' },
          { target: 'left_to_spend', expression: 'sum(amount)', ...rows({ following: 1 }, 'unboundedFollowing') },
          { target: 'before', expression: 'lag(left_to_spend)' },
        ],
      }),
    ],
    quiet: [windowOf(['sum(amount)'], WHOLE), windowOf(['sum(amount)'], rows('currentRow', { following: 5 }))],
  },
  'window-key-overwritten': {
    raised: [windowOf([], uses(['placed', 'lag(placed)'], ['n', 'rank() + day(placed)']))],
    quiet: [
      windowOf([], uses(['n', 'rank()'], ['placed', 'lag(placed)'])),
      windowOf([], uses(['placed', 'lag(placed)'], ['y', 'year(placed)'])),
    ],
  },
  'aggregate-order-dependent': {
    raised: [
      aggregateOf({ city: 'first(city)', cities: 'count(city)' }, true),
      aggregateOf({ all: 'collect_list(amount)' }, false),
    ],
    quiet: [
      aggregateOf(
        {
          top: 'max(amount)',
          own: 'first(customer_id)',
          when: 'max_by(city, placed)',
          all: 'sort_array(collect_list(city))',
          n: 'size(collect_list(city))',
        },
        true,
      ),
    ],
  },
};
