import { LANGUAGES, generateFile, type Language } from '@gemline/codegen';
import { analyzePipeline, pipelineSchema, type Pipeline } from '@gemline/gems';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { diskFiles } from '../../apps/api/src/disk/disk-files';
import { SparkJudge, installSpark } from '../../apps/api/src/spark';
import { previewSource, sourcePipeline } from '../../packages/runtime/src/sources/testing/preview-file';
import { scratchFolder } from '../support/cli';
import { startPostgres, type TestDatabase } from '../support/postgres';
import { mismatches } from '../support/spark';

const COLUMNS = [
  { name: 'id', type: 'int' },
  { name: 'note', type: 'string' },
  { name: 'amount', type: 'decimal(10,2)' },
  { name: 'at', type: 'timestamp' },
  { name: 'year', type: 'int' },
];
const ROWS = [
  ['1', ' say "hi", é ', '12.50', '2024-03-04 10:00:00.000001', '2024'],
  ['2', null, null, null, '2025'],
];

const PASSWORD = 'not in the code';

const scratch = scratchFolder();
const folder = scratch.path;
let database: TestDatabase;
let judge: SparkJudge;

beforeAll(async () => {
  database = await startPostgres(PASSWORD);
  // A Spark of its own, which has the driver and sees the secret.
  const installation = installSpark('4');
  const environment = { ...installation.environment, SHOP_PASSWORD: PASSWORD };
  judge = new SparkJudge({ installation: { ...installation, environment }, jars: [database.driver] });
  writeFileSync(
    path.join(folder, 'sample.csv'),
    'id,note,amount,at,year\n1," say ""hi"", é ",12.5,2024-03-04 10:00:00.000001,2024\n2,,,,2025\n',
  );
});
afterAll(async () => {
  await judge?.close();
  database?.stop();
  scratch.remove();
});

function writing(targets: readonly object[]): Pipeline {
  const gems = targets.map((config, index) => ({ id: `write_${index}`, type: 'Target', inputs: ['rows'], config }));
  const table = { id: 'rows', type: 'Table', config: { columns: COLUMNS, rows: ROWS } };
  return pipelineSchema.parse({ version: 1, name: 'writing', gems: [table, ...gems] });
}

/** Calls each exported function, the Targets' too. Gives the failures. */
async function write(language: Language, ...targets: object[]): Promise<string[]> {
  const { code, functions } = generateFile(analyzePipeline(writing(targets)), language);
  const steps = functions.map(({ gem, name }) => {
    const isLiteral = gem === 'rows';
    return {
      gem,
      function: name,
      takesParameters: false,
      isLiteral,
      inputs: isLiteral ? [] : ['rows'],
      outputs: isLiteral ? ['rows'] : [],
    };
  });
  const [result] = await judge.runJobs(language, [{ code, folder, steps }]);
  return [result.broken ?? [], result.steps.flatMap(({ failure }) => failure ?? [])].flat();
}

/** Spark reads the production location, and must find there the rows of the sample file. */
function reading(config: object) {
  return { pipeline: sourcePipeline({ ...config, samplePath: 'sample.csv', schema: COLUMNS }), folder };
}

describe.each(LANGUAGES)('in %s', (language) => {
  const jdbc = () => ({
    format: 'jdbc',
    path: `orders_${language}`,
    options: { url: database.url, user: database.user, password: '${env:SHOP_PASSWORD}' },
  });
  const fileTarget = (format: string) => ({
    format,
    path: `${language}/${format}`,
    mode: 'overwrite',
    partitionBy: ['year'],
  });
  const table = { format: 'table', path: `orders_${language}`, mode: 'overwrite', partitionBy: ['year'] };

  it('writes every format, and reads it back', async () => {
    expect(await write(language, ...['csv', 'json', 'parquet', 'orc'].map(fileTarget), table, jdbc())).toEqual([]);
    for (const format of ['csv', 'json', 'parquet']) {
      const pipeline = sourcePipeline({ path: `${language}/${format}`, schema: COLUMNS });
      expect((await previewSource(diskFiles(folder), pipeline)).rows, format).toEqual(ROWS);
    }
    expect(database.query(`SELECT id, note, amount FROM orders_${language} ORDER BY id`)).toEqual([
      '1| say "hi", é |12.50',
      '2||',
    ]);

    const sources = {
      orc: reading({ format: 'orc', path: `${language}/orc` }),
      parquet: reading({ format: 'parquet', path: `${language}/parquet` }),
      table: reading({ format: 'table', path: table.path }),
      jdbc: reading(jdbc()),
    };
    expect(await mismatches(sources, { language, production: true, judge })).toEqual([]);
  });

  it('follows the mode where the data exists', async () => {
    const modes = ['error', 'error', 'ignore', 'overwrite', 'append'];
    const failures = await write(
      language,
      ...modes.map((mode) => ({ format: 'parquet', path: `${language}/modes`, mode })),
      { ...jdbc(), path: `modes_${language}`, mode: 'append' },
      { ...jdbc(), path: `modes_${language}`, mode: 'append' },
    );
    expect(failures).toEqual([expect.stringContaining('PATH_ALREADY_EXISTS')]);
    expect((await previewSource(diskFiles(folder), sourcePipeline({ path: `${language}/modes` }))).rows).toHaveLength(
      4,
    );
    expect(database.query(`SELECT count(*) FROM modes_${language}`)).toEqual(['4']);
  });
});

it('refuses the types that Spark refuses to write', async () => {
  const expressions = [
    'array(1)',
    "named_struct('a', NULL)",
    'NULL',
    "X'01'",
    "INTERVAL '1' DAY",
    'make_interval(1)',
    'map(1, 2)',
  ];
  const cases = ['csv', 'json', 'parquet', 'orc'].flatMap((format) =>
    expressions.map((expression) => [format, expression]),
  );
  const ours = cases.filter(([format, expression]) => {
    const { gems } = writing([{ format, path: 'out' }]);
    const shape = {
      id: 'shape',
      type: 'Reformat',
      inputs: ['rows'],
      config: { columns: [{ target: 'v', expression }] },
    };
    const pipeline = pipelineSchema.parse({
      version: 1,
      name: 'types',
      gems: [gems[0], shape, { ...gems[1], inputs: ['shape'] }],
    });
    return analyzePipeline(pipeline).diagnostics.some(({ code }) => code === 'unwritable-type');
  });
  const script = `
result = []
for format, expression in ${JSON.stringify(cases)}:
    try:
        spark.sql(f"SELECT {expression} AS v").write.mode("overwrite").format(format).save("types")
    except Exception:
        result.append([format, expression])`;
  expect(ours).toEqual(await judge.runPython(script, folder));
});
