import { describe, expect, it } from 'vitest';
import { pipelineSchema } from '../file/pipeline-schema';
import { analyzePipeline } from './analyze-pipeline';
import { writeHazards } from './write-hazards';

const schema = ['id', 'year'].map((name) => ({ name, type: 'int' }));
const source = (config: object) => ({ id: 's', type: 'Source', config: { format: 'parquet', schema, ...config } });
const target = (config: object, id = 't', input = 's') => ({
  id,
  type: 'Target',
  inputs: [input],
  config: { format: 'parquet', mode: 'overwrite', ...config },
});
const LATER = target({ path: 'later', mode: 'error' }, 'later');
const TYPED = { id: 'typed', type: 'Table', config: { columns: schema, rows: [[1, 2]] } };
const SHOP = 'jdbc:postgresql://localhost/shop';

const jdbc = (path: string, url = SHOP, options = {}) => ({ format: 'jdbc', path, options: { url, ...options } });
const query = (text: string) => jdbc('', SHOP, { query: text });
const table = (path: string) => ({ format: 'table', path });
const delta = (path: string) => ({ format: 'delta', path });

function analyze(...gems: object[]) {
  const parameters = [{ name: 'name', default: 'orders' }];
  return analyzePipeline(pipelineSchema.parse({ version: 1, name: 'p', parameters, gems }));
}

/** The diagnostics' codes, or else what the job does about each hazard. */
function outcome(...gems: object[]): string[] {
  const analysis = analyze(...gems);
  if (analysis.diagnostics.length > 0) return analysis.diagnostics.map(({ code }) => code);
  return writeHazards(analysis.pipeline.gems, analysis).hazards.map(({ remedy }) => remedy);
}

describe('an overwrite', () => {
  it.each([
    [{ path: 'file:///data/orders/a.parquet' }, { path: '/data/x/../orders/' }],
    [{ path: 's3a://Bucket/orders' }, { path: 's3://bucket/' }],
    [{ path: 'hdfs://nn:8020/orders' }, { path: 'hdfs://nn/orders' }],
    [{ path: '${env:ROOT}/${name}/a' }, { path: '${env:ROOT}/orders' }],
    [{ path: 'data/{old,new}/*' }, { path: 'data/new' }],
    [table('parquet.`/data/orders`'), { path: '/data' }],
    [{ path: '/data/orders' }, { ...table('orders'), options: { path: '/data/orders' } }],
    [table('Orders'), table('spark_catalog.default.`orders`')],
    [jdbc('ORDERS'), jdbc('public."orders"', 'jdbc:postgresql://127.0.0.1:5432/shop?ssl=false')],
    [jdbc('sales.orders'), jdbc('${name}', `${SHOP}?currentSchema=sales`)],
    [jdbc('orders', '${env:URL}'), jdbc('orders', '${env:URL}')],
    [jdbc('`orders`', 'jdbc:mysql://db/shop'), jdbc('shop.orders', 'jdbc:mysql://db:3306/other')],
    [jdbc('(select * from a join public.orders o on a.id = o.id) q'), jdbc('orders')],
    [query('select * from (select 1) a, /* b */ Orders where id > 0 -- recent'), jdbc('orders')],
    [query('with r as (select * from orders) select * from r'), jdbc('orders')],
    [query('select * from a where id in (select id from "orders")'), jdbc('orders')],
  ])('is refused where %j is %j', (from, to) => {
    expect(outcome(source(from), target(to))).toEqual(['overwrites-input']);
  });

  it.each([
    [{ path: 'orders' }, { path: '/data/orders' }, ['compare']],
    [table('orders'), { path: 'out' }, ['compare']],
    [table('a.orders'), table('b.orders'), ['compare']],
    [table('ice.a.orders'), table('ice.a.orders'), ['copy']],
    [{ path: 's3://a/orders' }, { path: 's3://b/orders' }, []],
    [delta('lake'), delta('lake'), []],
    [jdbc('orders'), { path: 'orders' }, []],
    [jdbc('orders', 'jdbc:mysql://db/shop'), jdbc('orders'), []],
    [jdbc('"Orders"'), jdbc('orders'), ['copy']],
    [jdbc('old.orders'), jdbc('orders'), ['copy']],
    [jdbc('orders', 'jdbc:postgresql://localhost/other'), jdbc('orders'), ['copy']],
    [
      query("select 'from orders', a, orders, extract(year from orders) from t order by a, orders"),
      jdbc('orders'),
      ['copy'],
    ],
    [query('with orders as (select * from t) select * from orders'), jdbc('orders'), ['copy']],
  ])('of a job that reads %j and writes %j needs %j', (from, to, remedies) => {
    expect(outcome(source(from), target(to))).toEqual(remedies);
  });

  it('may replace a table that earlier Targets have finished reading', () => {
    expect(outcome(source(jdbc('orders')), LATER, TYPED, target(jdbc('orders'), 't', 'typed'))).toEqual([]);
  });
});

it.each([
  [delta('lake'), delta('./lake/'), 'copy-for-later'],
  [table('delta.`/lake`'), delta('/lake'), 'copy-for-later'],
  [delta('lake'), delta('/data/lake'), 'compare'],
  [{ path: 'log' }, { path: 'log', mode: 'append' }, 'copy-for-later'],
  [table('log'), { ...table('LOG'), mode: 'append' }, 'copy-for-later'],
  [jdbc('log'), { ...jdbc('log'), mode: 'append' }, 'copy'],
  [jdbc('recent'), { ...jdbc('log'), mode: 'append' }, 'copy-for-later'],
])('keeps %j for a later Target when %j is written: %s', (from, to, remedy) => {
  expect(outcome(source(from), target(to), LATER)).toEqual([remedy]);
});

it('warns of a Source that reads what the job has just written', () => {
  expect(outcome(TYPED, target(delta('lake'), 't', 'typed'), source(delta('lake')), LATER)).toEqual([
    'reads-own-output',
  ]);
});

it.each([
  [{ path: 'out' }, { path: './out/' }, 'warning', 'one and two both write ./out/, so two replaces what one wrote'],
  [{ path: 'out/a' }, { path: 'out' }, 'warning', 'two deletes what one wrote'],
  [{ path: 'out' }, { path: 'out/a' }, 'warning', 'their files get mixed'],
  [{ path: '/jobs/out' }, { path: 'out' }, 'warning', 'may both write out'],
  [{ path: 'out' }, { path: 'out', mode: 'ignore' }, 'warning', 'two writes nothing'],
  [{ path: 'out' }, { path: 'out', mode: 'append', format: 'orc' }, 'warning', 'different formats'],
  [{ path: 'out' }, { path: 'out', mode: 'append' }, 'info', 'two adds its rows to those of one'],
  [jdbc('orders'), jdbc('public.${name}'), 'warning', 'two replaces what one wrote'],
  [table('orders'), table('default.orders'), 'warning', 'two replaces what one wrote'],
])('names two Targets on %j and %j', (one, two, severity, words) => {
  expect(analyze(TYPED, target(one, 'one', 'typed'), target(two, 'two', 'typed')).diagnostics).toMatchObject([
    { severity, code: 'shared-target', gem: 'two', message: expect.stringContaining(words) },
  ]);
});

it('warns that an overwrite deletes all partitions, until either fix is chosen', () => {
  const { diagnostics, gems } = analyze(TYPED, target({ path: 'out', partitionBy: ['year'] }, 't', 'typed'));
  expect(diagnostics.map(({ code }) => code)).toEqual(['overwrites-all-partitions']);
  expect(gems.get('t')?.outputs[0].plan).not.toHaveProperty('write.options.partitionOverwriteMode');
  const fixed = diagnostics[0].fixes!.map((fix) => analyze(TYPED, ...fix.gems));
  expect(fixed.flatMap((analysis) => analysis.diagnostics)).toEqual([]);
  expect(fixed.map((analysis) => analysis.gems.get('t')?.outputs[0].plan)).toMatchObject(
    ['dynamic', 'static'].map((mode) => ({ write: { options: { partitionOverwriteMode: [mode] } } })),
  );
});

it('writes a table named delta.`path` by its path', () => {
  const { gems } = analyze(TYPED, target(table('delta.`/lake/${name}`'), 't', 'typed'));
  expect(gems.get('t')?.outputs[0].plan).toMatchObject({
    write: { format: 'delta', location: { kind: 'path', path: ['/lake/', { parameter: 'name' }] } },
  });
});
