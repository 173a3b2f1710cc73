import { describe, expect, it } from 'vitest';
import { ORDERS, belowOrders, errorsOf, gem, pipelineOf, schemasOf, table } from '../testing/pipelines';

const CUSTOMERS = table('customers', { CUSTOMER_ID: 'bigint', city: 'string', tier: 'string' });
const NESTED = table('nested', {
  id: 'int',
  items: 'array<struct<sku:string,size:struct<w:int>>>',
  tags: 'map<string,int>',
});
const ORDER_COLUMNS = 'order_id int, customer_id int, city string, placed date, amount decimal(8,2)';
const OTHER_COLUMNS = ORDER_COLUMNS.replace('customer_id int, ', '');

const ofBoth = (type: string, config: object) =>
  pipelineOf([ORDERS, CUSTOMERS, gem('subject', type, ['orders', 'customers'], config)]);
const ofNested = (type: string, config: object) => pipelineOf([NESTED, gem('subject', type, ['nested'], config)]);
const keys = [{ left: 'customer_id', right: 'customer_id' }];
const total = { target: 'total', expression: 'sum(order_id)' };
const pivot = { column: 'city', values: ['Lyon', null] };

describe('output columns', () => {
  it.each([
    [ORDER_COLUMNS, belowOrders('Reformat', {})],
    [
      'city string, twice int',
      belowOrders('Reformat', { columns: [{ expression: 'CITY' }, { target: 'twice', expression: 'order_id * 2' }] }),
    ],
    ['Lyon bigint, null bigint', belowOrders('Aggregate', { aggregates: [total], pivot })],
    [
      'Lyon_total bigint, Lyon_last date, null_total bigint, null_last date',
      belowOrders('Aggregate', { aggregates: [total, { target: 'last', expression: 'max(placed)' }], pivot }),
    ],
    [`customer_id int, ${OTHER_COLUMNS}, city_right string, tier string`, ofBoth('Join', { keys })],
    [
      `customer_id bigint, ${OTHER_COLUMNS}, city2 string, tier string`,
      ofBoth('Join', { type: 'full', keys, rightSuffix: '2' }),
    ],
    [ORDER_COLUMNS, ofBoth('Join', { type: 'anti', condition: 'left.city = right.city AND tier = "gold"' })],
    [
      `${ORDER_COLUMNS.replace('customer_id int', 'customer_id bigint')}, tier string`,
      ofBoth('SetOperation', { allowMissingColumns: true }),
    ],
    [ORDER_COLUMNS, belowOrders('Deduplicate', { keep: 'last', keys: ['city'], orderBy: [{ expression: 'placed' }] })],
    [
      'id string, customer_id int, placed date, amount decimal(8,2), year int',
      belowOrders('SchemaTransform', {
        steps: [
          { action: 'rename', column: 'order_id', target: 'id' },
          { action: 'cast', column: 'id', type: 'string' },
          { action: 'add', target: 'year', expression: 'year(placed)' },
          { action: 'drop', column: 'city' },
        ],
      }),
    ],
    [
      'id int, items_position int, items_sku string, items_size_w int, tags_key string, tags_value int',
      ofNested('FlattenSchema', { steps: [{ column: 'items', position: true }, { column: 'tags' }] }),
    ],
    [
      'customer_id int, city string, placed date, name string, value decimal(12,2)',
      belowOrders('Unpivot', { columns: ['order_id', 'amount'] }),
    ],
    ['n bigint', belowOrders('Script', { python: 'return in0', schema: [{ name: 'n', type: 'long' }] })],
  ])('%s', (schema, pipeline) => {
    expect(schemasOf(pipeline)).toEqual([schema]);
  });

  it('says on each failed row which checks it failed', () => {
    const pipeline = belowOrders('DataQualityCheck', { checks: [{ rule: 'unique', columns: ['city'] }] });
    expect(schemasOf(pipeline)).toEqual([ORDER_COLUMNS, `${ORDER_COLUMNS}, failed_checks string`]);
  });
});

describe('errors name their field', () => {
  it.each([
    ['required at columns.0.target', belowOrders('Reformat', { columns: [{ expression: '1 + 1' }] })],
    [
      'duplicate-column at columns.1.target',
      belowOrders('Reformat', { columns: [{ expression: 'city' }, { target: 'CITY', expression: '1' }] }),
    ],
    ['required at condition', belowOrders('Filter', {})],
    ['window-misplaced at condition', belowOrders('Filter', { condition: 'rank() = 1' })],
    ['type-mismatch at orderBy.0.expression', ofNested('OrderBy', { orderBy: [{ expression: 'tags' }] })],
    ['type-mismatch at keys', ofNested('Deduplicate', {})],
    ['required at orderBy', belowOrders('Deduplicate', { keep: 'first', keys: ['city'] })],
    ['required at keys', ofBoth('Join', {})],
    ['unknown-column at keys.0.right', ofBoth('Join', { keys: [{ left: 'order_id', right: 'order_id' }] })],
    ['column-mismatch at match', ofBoth('SetOperation', {})],
    ['column-mismatch at match', ofBoth('SetOperation', { match: 'position' })],
    ['out-of-range at count', belowOrders('Limit', { count: -1 })],
    ['out-of-range at count', belowOrders('Limit', { count: 2 ** 31 })],
    ['out-of-range at seed', belowOrders('SampleRows', { seed: 0.5 })],
    ['out-of-range at fraction', belowOrders('SampleRows', { fraction: 2 })],
    ['required at keys', belowOrders('Repartition', { method: 'range', count: 2 })],
    [
      'duplicate-output at otherwise',
      belowOrders('RowDistributor', { outputs: [{ name: 'a', condition: 'true' }], otherwise: 'A' }),
    ],
    ['type-mismatch at steps.0.column', belowOrders('FlattenSchema', { steps: [{ column: 'city' }] })],
    ['type-mismatch at columns', belowOrders('Unpivot', { columns: ['city', 'amount'] })],
    [
      'duplicate-column at steps.0.target',
      belowOrders('SchemaTransform', { steps: [{ action: 'rename', column: 'city', target: 'Amount' }] }),
    ],
    [
      'invalid-cell at pivot.values.0',
      belowOrders('Aggregate', { aggregates: [total], pivot: { column: 'placed', values: ['soon'] } }),
    ],
    [
      'type-mismatch at aggregates.0.expression',
      belowOrders('Aggregate', {
        aggregates: [
          { target: 'p', expression: 'percentile(amount, 0.5)' },
          { target: 'last', expression: 'max(placed)' },
        ],
        pivot,
      }),
    ],
    [
      'no-columns at steps.2.column',
      ofNested('SchemaTransform', { steps: ['id', 'items', 'tags'].map((column) => ({ action: 'drop', column })) }),
    ],
    ['invalid-cell at rows.1.0', pipelineOf([table('t', { n: 'tinyint' }, [[127], [128]])])],
    ['invalid-cell at rows.0', pipelineOf([table('t', { n: 'int' }, [[1, 2]])])],
    ['invalid-cell at rows.0.0', pipelineOf([table('t', { n: 'bigint' }, [[2 ** 53 + 2]])])],
    ['invalid-cell at rows.0.0', pipelineOf([table('t', { s: 'struct<a:int>' }, [['{"b": 1}']])])],
  ])('%s (%#)', (error, pipeline) => {
    expect(errorsOf(pipeline)).toEqual([error]);
  });
});
