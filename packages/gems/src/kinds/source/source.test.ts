import { describe, expect, it } from 'vitest';
import { analyzePipeline } from '../../analysis/analyze-pipeline';
import { pipelineSchema } from '../../file/pipeline';
import type { Plan, ScanPlan } from '../../plan/plan';
import { dataFilePipeline, dataFilesOf } from './data-files';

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
