import type { Pipeline } from '@gemline/gems';
import { ORDERS, gem, pipelineOf, table } from '@gemline/gems/testing';

const CUSTOMERS = table('customers', { customer_id: 'int', city: 'string', name: 'string' }, [
  [7, 'Lyon', 'Ada'],
  [9, 'Metz', 'Bo'],
  [null, 'Nice', 'Cy'],
]);
const NAMES = table('names', { name: 'string', customer_id: 'bigint' }, [
  ['Ada', 7],
  ['Ada', 7],
  ['Di', 8],
]);
const NESTED = table(
  'nested',
  { id: 'int', tags: 'array<struct<name:string,weight:double>>', sizes: 'map<string,int>' },
  [
    [1, '[{"name":"a","weight":0.5},{"name":"b"}]', '{"s":1,"m":2}'],
    [2, '[]', null],
  ],
);

const BY_CUSTOMER = [{ left: 'customer_id', right: 'customer_id' }];
const BY_DATE = [{ expression: 'placed', direction: 'asc' }];
const named = (columns: Record<string, string>): object[] =>
  Object.entries(columns).map(([target, expression]) => ({ target, expression }));

const joins = pipelineOf([
  ORDERS,
  CUSTOMERS,
  NAMES,
  ...['left', 'right', 'semi', 'anti', 'cross'].map((type) =>
    gem(type, 'Join', ['orders', 'customers'], { type, keys: BY_CUSTOMER }),
  ),
  gem('full', 'Join', ['orders', 'names'], { type: 'full', keys: BY_CUSTOMER }),
  gem('by_names', 'Join', ['orders', 'customers'], {
    keys: [...BY_CUSTOMER, { left: 'city', right: 'city' }],
    broadcast: 'right',
  }),
  gem('itself', 'Join', ['orders', 'orders'], {
    condition: 'left.order_id div 2 = right.order_id AND right.amount > 10.25',
  }),
]);

const sets = pipelineOf([
  CUSTOMERS,
  NAMES,
  gem('pairs', 'Reformat', ['customers'], { columns: named({ customer_id: 'customer_id', name: 'name' }) }),
  gem('everyone', 'SetOperation', ['customers', 'names', 'pairs'], { allowMissingColumns: true }),
  gem('by_position', 'SetOperation', ['names', 'names'], { match: 'position', distinct: true }),
  ...['intersect', 'except'].flatMap((operation) => [
    gem(operation, 'SetOperation', ['names', 'pairs'], { operation }),
    gem(`${operation}_all`, 'SetOperation', ['names', 'pairs'], { operation, distinct: false }),
  ]),
]);

const rows = pipelineOf([
  ORDERS,
  ...['any', 'first', 'last', 'unique', 'distinct'].map((keep) =>
    gem(keep, 'Deduplicate', ['orders'], { keep, keys: ['customer_id', 'city'], orderBy: BY_DATE }),
  ),
  gem('sorted', 'OrderBy', ['orders'], {
    orderBy: [{ expression: '2' }, { expression: 'amount', direction: 'desc', nulls: 'first' }],
  }),
  gem('top', 'Limit', ['sorted'], { count: 3 }),
  gem('split', 'RowDistributor', ['orders'], {
    outputs: [
      { name: 'large', condition: 'amount >= 40' },
      { name: 'in Lyon', condition: "city = 'Lyon'" },
    ],
    otherwise: 'else',
  }),
  { ...gem('off', 'Filter', ['split.large'], { condition: 'false' }), disabled: true },
  gem('checked', 'DataQualityCheck', ['orders'], {
    checks: [
      { rule: 'notNull', columns: ['amount'] },
      { rule: 'unique', columns: ['city', 'customer_id'] },
      { rule: 'condition', condition: 'amount < 50' },
    ],
  }),
  gem('sound', 'DataQualityCheck', ['off'], {
    onFailure: 'stop',
    checks: [
      { rule: 'unique', columns: ['order_id'] },
      { rule: 'notNull', columns: ['city'] },
    ],
  }),
  gem('hashed', 'Repartition', ['orders'], { count: 2, keys: ['city'] }),
  gem('ranged', 'Repartition', ['orders'], { method: 'range', keys: ['placed'] }),
  gem('merged', 'Repartition', ['orders'], { method: 'coalesce', count: 1 }),
  gem('some', 'SampleRows', ['orders'], { fraction: 0.5, seed: 2 ** 40 }),
]);

const columns = pipelineOf([
  ORDERS,
  NESTED,
  gem('changed', 'SchemaTransform', ['orders'], {
    steps: [
      ...['a', 'b', 'c', 'd', 'e'].map((target, index) => ({
        action: 'add',
        target,
        expression: `order_id + ${index}`,
      })),
      { action: 'cast', column: 'amount', type: 'double' },
      { action: 'rename', column: 'city', target: 'town' },
      { action: 'drop', column: 'placed' },
    ],
  }),
  gem('long', 'Unpivot', ['changed'], { columns: ['a', 'amount'] }),
  gem('flat', 'FlattenSchema', ['nested'], {
    steps: [{ column: 'tags' }, { column: 'sizes', position: true, keepEmpty: false }],
  }),
  gem('keys', 'Aggregate', ['orders'], { groupBy: named({ city: 'city', week: 'weekofyear(placed)' }) }),
  gem('by_city', 'Aggregate', ['orders'], {
    groupBy: named({ customer: 'customer_id' }),
    aggregates: named({ total: 'sum(amount)', n: 'count(*)' }),
    pivot: { column: 'city', values: ['Lyon', 'Metz'] },
  }),
  gem('by_size', 'Aggregate', ['orders'], {
    aggregates: named({ latest: 'max(placed)' }),
    pivot: { column: 'floor(amount / 40)', values: [0, 1, null] },
  }),
  gem('script', 'Script', ['orders'], {
    python:
      'text = """a\n b"""\n\ncount = F.count("*").over(Window.partitionBy())\nreturn in0.select(F.lit(text).alias("text"), count.alias("n"))\n',
    scala: 'val text = """a\n b"""\nin0.select(lit(text).as("text"), count("*").over(Window.partitionBy()).as("n"))\n',
    schema: [
      { name: 'text', type: 'string' },
      { name: 'n', type: 'bigint' },
    ],
  }),
]);

export const PARAMETERS = [
  { name: 'city', type: 'string', default: "it's \\ ${system:user.name}", description: '100% of "them"' },
  { name: 'class', type: 'int', default: 3 },
  { name: 'big', type: 'bigint', default: 5 },
  { name: 'rate', type: 'double', default: 0.5 },
  { name: 'min_amount', type: 'decimal(6,2)', default: '15' },
  { name: 'help', type: 'boolean', default: true },
  { name: 'date', type: 'date', default: '2025-03-04' },
  { name: 'since', type: 'timestamp', default: '2025-03-02 12:00:00' },
];

const parameters = pipelineOf(
  [
    ORDERS,
    gem('large', 'Filter', ['orders'], { condition: 'amount >= :min_amount AND placed > :since' }),
    gem('values', 'Reformat', ['large'], {
      columns: named({
        ...Object.fromEntries(
          PARAMETERS.flatMap(({ name }) => [
            [name, `:${name}`],
            [`${name} in SQL`, `try_cast(:${name} AS string)`],
          ]),
        ),
        scaled: 'amount * :class',
        shifted: 'amount + :big',
        recent: 'sum(amount * :class) OVER (ORDER BY placed RANGE INTERVAL 7 DAYS PRECEDING)',
      }),
    }),
  ],
  { parameters: PARAMETERS, settings: { timeZone: 'Asia/Kolkata' } },
);

/** Pipelines that between them use every gem that needs no file, in each of its modes. */
export const GEM_CASES: Readonly<Record<string, Pipeline>> = { joins, sets, rows, columns, parameters };
