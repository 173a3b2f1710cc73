import { parseType } from '@gemline/expr';
import { describe, expect, it } from 'vitest';
import { analyzePipeline } from '../../analysis/analyze-pipeline';
import { dataFilePipeline, dataFilesOf, withoutProduction } from '../../analysis/data-files';
import { pipelineSchema } from '../../file/pipeline-schema';
import type { Plan, ScanPlan } from '../../plan/plan';
import { declaredReading } from './declared-reading';
import { detectedConfig } from './detected-config';

const schema = [{ name: 'id', type: 'int' }];
const parameters = [{ name: 'day', type: 'date', default: '2024-03-04' }];
const pipelineOf = (config: object) =>
  pipelineSchema.parse({ version: 1, name: 'p', parameters, gems: [{ id: 's', type: 'Source', config }] });
const codesOf = (config: object) =>
  analyzePipeline(pipelineOf({ schema, ...config })).diagnostics.map(({ code }) => code);

function readOf(config: object) {
  const scanOf = (plan: Plan): ScanPlan => ('input' in plan ? scanOf(plan.input) : (plan as ScanPlan));
  return scanOf(analyzePipeline(pipelineOf({ schema, ...config })).gems.get('s')!.outputs[0].plan).read;
}

describe('the read', () => {
  it('stops at a value that does not fit, rather than making it null', () => {
    expect(readOf({ format: 'csv', path: 's3://b/a' })).toMatchObject({
      options: { mode: ['FAILFAST'] },
      schema: [{ type: { kind: 'int' } }],
    });
  });

  it('leaves types to a cast where malformed rows are kept', () => {
    const options = { mode: 'PERMISSIVE', invalidValues: 'fail' };
    expect(readOf({ format: 'csv', path: 's3://b/a', options }).schema).toMatchObject([{ type: { kind: 'string' } }]);
  });

  it('takes options by any of their names in Spark', () => {
    const { options } = readOf({ path: 's3://b/a.csv', options: { DELIMITER: '\\t', header: 'false', lineSep: '|' } });
    expect(options).toMatchObject({ sep: ['\t'], header: ['false'], lineSep: ['|'] });
  });

  it.each([
    [{ format: 'tsv', path: 's3://b/a' }, ['\t']],
    [{ format: 'psv', path: 's3://b/a' }, ['|']],
    [{ path: 's3://b/a.tsv.gz' }, ['\t']],
    [{ path: 's3://b/a.tsv', options: { sep: ';' } }, [';']],
    [{ format: 'csv', path: 's3://b/a.tsv' }, undefined],
  ])('takes the separator that %j names', (config, sep) => {
    expect(readOf(config).options.sep).toEqual(sep);
  });

  it.each(['csv', 'json'])("reads a %s file's own _corrupt_record column", (format) => {
    const own = { format, path: 's3://b/a', schema: [{ name: '_corrupt_record', type: 'string' }] };
    expect(readOf(own).options.columnNameOfCorruptRecord).toEqual(['_corrupt_record_2']);
    expect(readOf({ ...own, schema }).options).not.toHaveProperty('columnNameOfCorruptRecord');
  });

  it('holds parameters and environment variables', () => {
    expect(readOf({ path: 's3://${env:BUCKET}/$${x}/${DAY}.csv' }).location).toEqual({
      kind: 'path',
      path: ['s3://', { environment: 'BUCKET' }, '/${x}/', { parameter: 'day' }, '.csv'],
    });
  });

  it('is refused for a workbook', () => {
    expect(readOf({ format: 'xlsx', path: 'a.xlsx' }).refusal).toContain('gemline clean');
  });
});

it.each([
  [{ path: '' }, 'required'],
  [{ format: 'xml', path: 'a' }, 'unknown-format'],
  [{ path: '${nope}.csv' }, 'unknown-parameter'],
  [{ path: 'a.csv', options: { skipRows: -1 } }, 'invalid-option'],
  [{ path: 'a.csv', schema: [{ name: 'n', type: 'int', format: '#,#' }] }, 'invalid-option'],
  [{ format: 'jdbc', path: 'orders' }, 'required'],
  [{ format: 'jdbc', path: 't', options: { url: 'jdbc:postgresql://h/d', password: 'hunter2' } }, 'secret-in-config'],
  [
    { format: 'jdbc', path: 't', options: { url: 'jdbc:postgresql://h/d?user=u&password=hunter2' } },
    'secret-in-config',
  ],
  [{ path: 's3a://key:hunter2@bucket/a.csv' }, 'secret-in-config'],
  [{ format: 'jdbc', path: 't', options: { url: 'jdbc:oracle:thin:scott/hunter2@h:1521/d' } }, 'secret-in-config'],
])('refuses %j with %s', (config, code) => {
  expect(codesOf(config)).toEqual([code]);
});

it('takes a secret from the environment', () => {
  const options = { url: 'jdbc:postgresql://h:5432/d?password=${env:P}', password: '${env:P}' };
  expect(readOf({ format: 'jdbc', path: 't', options }).options).toMatchObject({
    dbtable: ['t'],
    password: [{ environment: 'P' }],
    driver: ['org.postgresql.Driver'],
  });
});

it('lists the local files that a pipeline reads', () => {
  expect(dataFilesOf(pipelineOf({ path: 'in/${day}.csv' }))).toEqual(['in/2024-03-04.csv']);
  expect(dataFilesOf(pipelineOf({ format: 'table', path: 'orders', samplePath: 'a.csv' }))).toEqual(['a.csv']);
  expect(dataFilesOf(pipelineOf({ path: 's3://b/a.csv' }))).toEqual([]);
  expect(dataFilesOf(dataFilePipeline('2024 ${day}.csv.gz'))).toEqual(['2024 ${day}.csv.gz']);
});

it('saves a detected type so that it reads back, whatever its fields are called', () => {
  const type = 'struct<`full name`:string,`e-mail`:array<struct<`a.b`:int>>>';
  const reading = declaredReading('json', [{ name: 'buyer', type }], {});
  const config = detectedConfig({ format: '', path: 'a.json' }, { reading, issues: [] });
  expect(codesOf(config)).toEqual([]);
  expect(readOf(config).schema).toEqual([{ name: 'buyer', type: parseType(type) }]);
});

it('reads the sample with the separator that the production format names', () => {
  const config = { format: 'psv', path: 's3://b/a', samplePath: 'a.txt', options: { lineSep: ';' } };
  expect(withoutProduction(config)).toEqual({ format: '', path: 'a.txt', options: { sep: '|' } });
});

it('refuses a sample of another format than the text that the job reads', () => {
  const facts = new Map([['s', { reading: declaredReading('json', schema, {}), issues: [] }]]);
  const { diagnostics } = analyzePipeline(pipelineOf({ format: 'csv', path: 's3://b/a', samplePath: 'a.json' }), facts);
  expect(diagnostics).toMatchObject([{ code: 'sample-format', path: ['samplePath'] }]);
});
