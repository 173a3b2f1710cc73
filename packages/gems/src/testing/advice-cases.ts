import type { Pipeline } from '../model/pipeline';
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

/** A Reformat with one column for each expression, where `BY_DATE` in an OVER clause stands for the usual keys. */
export function reformatOf(...expressions: string[]): Pipeline {
  const columns = expressions.map((expression, index) => ({
    target: `w${index + 1}`,
    expression: expression.replaceAll('BY_DATE', 'PARTITION BY customer_id ORDER BY placed'),
  }));
  return belowOrders('Reformat', { columns });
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
    raised: [
      windowOf(['sum(amount)']),
      windowOf(['lag(amount)', 'amount / max(amount)']),
      windowOf(['row_number() / count(*)']),
      windowOf(['CASE (count(*)) WHEN 1 THEN lag(amount) WHEN 2 THEN sum(amount) END']),
      windowOf(['approx_count_distinct(city)']),
      windowOf(['first_value(amount) IGNORE NULLS']),
      windowOf(['sum(amount) OVER (PARTITION BY customer_id ORDER BY placed)']),
      reformatOf('amount / (SUM(`AMOUNT`) over (BY_DATE DESC NULLS FIRST)) - lag(amount) OVER (BY_DATE)'),
      belowOrders('SchemaTransform', {
        steps: [{ action: 'add', target: 'n', expression: 'count(*) OVER (PARTITION BY city ORDER BY placed)' }],
      }),
    ],
    quiet: [
      windowOf(['sum(amount)'], RUNNING),
      windowOf(['sum(amount)'], range('unboundedPreceding', 'currentRow')),
      windowOf(['sum(amount)'], UNORDERED),
      windowOf(['rank()', 'lag(amount)', 'first(amount)', 'last(amount, true)', 'amount + 1']),
      windowOf(['max(placed)'], { orderBy: [{ expression: 'placed', direction: 'desc' }] }),
      windowOf(['sum(amount) OVER (PARTITION BY city)']),
      windowOf(['max(customer_id)', 'any_value(city)', 'nth_value(city, 2)']),
      windowOf(['sum(amount)'], { orderBy: [{ expression: 'CUSTOMER_ID' }] }),
      reformatOf('sum(amount) OVER (BY_DATE ROWS UNBOUNDED PRECEDING)', 'rank() OVER (BY_DATE)'),
    ],
  },
  'window-last-is-current': {
    raised: [
      windowOf(['last(city)']),
      windowOf(['rank()', 'last_value(city)']),
      windowOf(['last(amount) - first(amount)'], RUNNING),
      windowOf(['last(amount) - lag(amount)']),
      windowOf(['last(amount) - avg(amount)'], rows({ preceding: 1 }, { following: 0 })),
      reformatOf('last_value(city) OVER (BY_DATE)'),
    ],
    quiet: [
      windowOf(['last(city)'], WHOLE),
      windowOf(['last(amount) IGNORE NULLS', "last(amount) FILTER (WHERE city = 'Nice')"]),
      windowOf(['last(city)'], rows({ preceding: 2 }, { preceding: 1 })),
    ],
  },
  'window-unordered': {
    raised: [
      windowOf(['avg(amount)'], { ...UNORDERED, ...RUNNING }),
      windowOf(['sum(amount)', 'collect_list(city)'], UNORDERED),
      windowOf(['median(amount)', 'first(city)'], UNORDERED),
      windowOf(['sort_array(transform(array_agg(order_id), (id, place) -> id * place))'], UNORDERED),
      reformatOf('last(city) OVER (PARTITION BY customer_id)'),
    ],
    quiet: [
      windowOf(['avg(amount)'], { ...UNORDERED, ...WHOLE }),
      windowOf(['first(customer_id)', 'max(city)'], UNORDERED),
      windowOf(['sum(amount)'], { ...UNORDERED, ...rows({ preceding: 0 }, 'currentRow') }),
      windowOf(['last(city)'], { ...UNORDERED, ...RUNNING }),
      windowOf(
        ['cardinality(array_distinct(array_agg(city)))', 'array_contains(collect_list(order_id), 1L)'],
        UNORDERED,
      ),
      windowOf(["first(upper(city) || '!')"], { ...UNORDERED, partitionBy: ['UPPER(`City`)'] }),
    ],
  },
  'window-no-partition': {
    raised: [
      windowOf(['rank()'], { partitionBy: [] }),
      windowOf(['rank()', 'lag(city)'], { partitionBy: ['1'] }),
      reformatOf('sum(amount) OVER () / count(*) OVER ()'),
    ],
    quiet: [
      windowOf(['rank()']),
      windowOf(['amount + 1'], { partitionBy: [] }),
      windowOf(['rank()'], { partitionBy: ['spark_partition_id()'] }),
    ],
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
      windowOf(['First_Value(amount, true)'], REMAINING),
      windowOf(['count(*)'], { ...REMAINING, orderBy: [{ expression: 'amount', direction: 'desc' }] }),
      reformatOf('last(city) OVER (BY_DATE ROWS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING)'),
    ],
    quiet: [windowOf(['sum(amount)'], WHOLE), windowOf(['sum(amount)'], rows('currentRow', { following: 5 }))],
  },
  'window-key-overwritten': {
    raised: [windowOf([], uses(['placed', 'lag(placed)'], ['n', 'rank() + day(placed)']))],
    quiet: [
      windowOf([], uses(['n', 'rank()'], ['placed', 'lag(placed)'])),
      windowOf([], uses(['placed', 'lag(placed)'], ['y', 'year(placed)'])),
      windowOf([], uses(['placed', 'lag(placed)'], ['n', 'rank() OVER (PARTITION BY customer_id ORDER BY placed)'])),
      windowOf([], {
        ...uses(['placed', 'count(*)'], ['n', 'amount + 1']),
        ...range({ preceding: 'INTERVAL 3 DAYS' }, 'currentRow'),
      }),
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
          n: 'size(array_distinct(collect_list(city)))',
          any: 'any_value(city)',
          names: 'listagg(city) WITHIN GROUP (ORDER BY city)',
        },
        true,
      ),
    ],
  },
};

/** For each error that can have a fix, pipelines whose gem `subject` gets one. */
export const FIXABLE_ERRORS: Readonly<Record<string, readonly Pipeline[]>> = {
  'window-frame-not-allowed': [
    windowOf(['sum(amount)', 'lag(amount)'], rows({ preceding: 1 }, 'currentRow')),
    windowOf(['sum(amount) - lag(amount) + lead(amount)'], RUNNING),
    windowOf(['median(amount)'], { ...UNORDERED, ...RUNNING }),
  ],
  'window-distinct': [
    windowOf(['(COUNT( distinct city)) + count(DISTINCT(amount))'], RUNNING),
    reformatOf('count(DISTINCT city) OVER (PARTITION BY customer_id)'),
  ],
};
