import { expect, it } from 'vitest';
import { analyzePipeline } from '../../analysis/analyze-pipeline';
import { pipelineSchema } from '../../file/pipeline-schema';

function analyze(config: object, type = 'string', path = 'data/in/orders') {
  const schema = [
    { name: 'id', type: 'int' },
    { name: 'v', type },
  ];
  const gems = [
    { id: 's', type: 'Source', config: { format: 'parquet', path, schema } },
    { id: 't', type: 'Target', inputs: ['s'], config: { path: 'out', ...config } },
  ];
  return analyzePipeline(pipelineSchema.parse({ version: 1, name: 'p', gems })).gems.get('t')!;
}

it('writes CSV with a header, and with the text and the microseconds that were previewed', () => {
  expect(analyze({ partitionBy: ['ID'] }).outputs[0].plan).toMatchObject({
    write: {
      format: 'csv',
      mode: 'error',
      partitionBy: ['id'],
      options: { header: ['true'], ignoreLeadingWhiteSpace: ['false'] },
    },
  });
  expect(analyze({ format: 'json' }, 'array<timestamp>').outputs[0].plan).toMatchObject({
    write: { options: { timestampFormat: [expect.stringContaining('.SSSSSS')] } },
  });
});

it('writes the separator that the format names', () => {
  expect(analyze({ format: 'psv' }).outputs[0].plan).toMatchObject({
    write: { format: 'csv', options: { sep: ['|'] } },
  });
});

it.each([
  [{ path: '' }, 'string', 'required'],
  [{ format: 'xlsx' }, 'string', 'unknown-format'],
  [{ format: 'csv' }, 'array<int>', 'unwritable-type'],
  [{ format: 'parquet', partitionBy: ['v'] }, 'array<int>', 'invalid-partition'],
  [{ partitionBy: ['id', 'v'] }, 'string', 'invalid-partition'],
  [{ format: 'orc' }, 'array<struct<a:void>>', 'unwritable-type'],
  [{ format: 'jdbc', options: { url: 'jdbc:h2:mem:' }, partitionBy: ['v'] }, 'string', 'invalid-partition'],
  [{ partitionBy: ['nope'] }, 'string', 'unknown-column'],
  [{ mode: 'overwrite', path: './data/x/../in/' }, 'string', 'overwrites-input'],
  [{ mode: 'overwrite', path: '.' }, 'string', 'overwrites-input'],
])('refuses %j of a %s with %s', (config, type, code) => {
  expect(analyze(config, type).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
});

it('overwrites a folder beside its input', () => {
  expect(analyze({ mode: 'overwrite', path: 'data/in/orders_ranked' }).status).toBe('ready');
});

it.each([
  ['data/*/orders.parquet', 'data/2024', true],
  ['data/202?', 'data/2024', true],
  ['data/orders', 'data/orders/year=2024', true],
  ['data/*.parquet', 'data/out', false],
  ['data/*/orders.parquet', 'out/2024', false],
  ['data/orders', 'data/orders/../ranked', false],
])('beside a Source of %s, overwriting %s is warned of: %s', (source, path, isWarned) => {
  const { status, diagnostics } = analyze({ mode: 'overwrite', path }, 'string', source);
  expect(status).toBe('ready');
  expect(diagnostics.map(({ code }) => code)).toEqual(isWarned ? ['may-overwrite-input'] : []);
});
