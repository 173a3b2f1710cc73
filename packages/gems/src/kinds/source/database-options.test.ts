import { expect, it } from 'vitest';
import { analyzePipeline } from '../../analysis/analyze-pipeline';
import { pipelineSchema } from '../../file/pipeline-schema';

const url = 'jdbc:postgresql://db/shop';

function analyze(type: string, config: object, columnType = 'int') {
  const columns = [{ name: 'id', type: columnType }];
  const own = type === 'Source' ? { config: { schema: columns } } : { inputs: ['rows'], config: { mode: 'overwrite' } };
  const gems = [
    { id: 'rows', type: 'Table', config: { columns, rows: [] } },
    { id: 'db', type, ...own, config: { ...own.config, format: 'jdbc', path: 'orders', ...config } },
  ];
  return analyzePipeline(pipelineSchema.parse({ version: 1, name: 'p', gems })).gems.get('db')!;
}

it.each([
  ['Source', { options: { url, Query: 'select 1' } }, ['invalid-option']],
  ['Source', { path: url, options: { DBTABLE: 't', query: 'select 1' } }, ['invalid-option']],
  ['Source', { path: '', options: { URL: url, query: 'select 1', dbtable: '' } }, []],
  ['Source', { options: { url, query: ' ' } }, []],
  ['Target', { path: '', options: { url, query: 'select 1' } }, ['invalid-option']],
  ['Target', { options: { url } }, []],
  ['Target', { options: { url: '${env:SHOP_URL}' } }, []],
  ['Target', { options: { url, TRUNCATE: 'False' } }, ['drops-table']],
  ['Target', { mode: 'append', options: { url, truncate: false } }, []],
  ['Target', { options: { url, cascadetruncate: true } }, ['cascades']],
  ['Target', { options: { url: 'jdbc:sqlite:shop.db' } }, ['drops-table']],
])('a %s with %j gets %j', (type, config, codes) => {
  expect(analyze(type, config).diagnostics.map(({ code }) => code)).toEqual(codes);
});

it.each(['Source', 'Target'])('a %s warns of timestamps only where the driver converts them', (type) => {
  const codes = (to: string) =>
    analyze(type, { options: { url: to } }, 'timestamp').diagnostics.map(({ code }) => code);
  expect(codes('jdbc:sqlserver://db')).toEqual(['machine-time-zone']);
  expect(codes(url)).toEqual([]);
});
