import { generateFile } from '@gemline/codegen';
import { configureGem, escapeRuntimeText, type SourceConfig } from '@gemline/gems';
import { PreviewSession, saveCleanCopy } from '@gemline/runtime';
import fc from 'fast-check';
import { mkdirSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { diskFiles } from '../../apps/api/src/disk/disk-files';
import type { VerifyCase } from '../../apps/api/src/spark';
import { MEANT_ROWS, answered } from '../../packages/runtime/src/sources/testing/meant-rows';
import { MESSY_FILES } from '../../packages/runtime/src/sources/testing/messy-files';
import { previewSource, sourcePipeline } from '../../packages/runtime/src/sources/testing/preview-file';
import { scratchFolder } from '../support/cli';
import { mismatches, sharedJudge } from '../support/spark';

const scratch = scratchFolder();
afterAll(() => scratch.remove());

let folders = 0;

function caseOf(name: string, content: string | Uint8Array, config: Partial<SourceConfig> = {}): Required<VerifyCase> {
  const folder = path.join(scratch.path, String(folders++));
  mkdirSync(folder);
  writeFileSync(path.join(folder, name), content);
  return { pipeline: sourcePipeline({ ...config, path: escapeRuntimeText(name) }), folder, files: diskFiles(folder) };
}

async function withCopy({ pipeline, folder, files }: Required<VerifyCase>): Promise<VerifyCase> {
  const config = await saveCleanCopy(files, pipeline, pipeline.gems[0].config as SourceConfig, async (name, text) => {
    await writeFile(path.join(folder, name), text);
    return name;
  });
  return { pipeline: configureGem(pipeline, 'data', config), folder };
}

const typed = (...types: string[]) => ({ schema: types.map((type, index) => ({ name: 'abcdefgh'[index], type })) });

it('reads every messy file, or its clean copy, to the previewed rows', async () => {
  const cases: Record<string, VerifyCase> = {};
  for (const [name, { path: file, content, config, codes }] of Object.entries(MESSY_FILES)) {
    const original = caseOf(file, content, config);
    cases[name] = codes.includes('needs-clean-copy') ? await withCopy(original) : original;
  }
  expect(await mismatches(cases)).toEqual([]);
});

it('reads every file that is easy to misread, or its clean copy, to the rows that were meant', async () => {
  const cases: Record<string, VerifyCase> = {};
  for (const [name, meant] of Object.entries(MEANT_ROWS)) {
    const original = caseOf(meant.path ?? 'data.csv', meant.content, meant.config);
    const chosen = { ...original, pipeline: answered(await previewSource(original.files, original.pipeline), meant) };
    const { facts } = await previewSource(chosen.files, chosen.pipeline);
    cases[name] = facts?.copyReason ? await withCopy(chosen) : chosen;
  }
  // In 2098, unlike 1998, Berlin's clocks skip this hour.
  const summer = caseOf('a.csv', 'at\n30/03/98 2:30\n');
  cases['a time of the last century in a zone'] = {
    ...summer,
    pipeline: { ...summer.pipeline, settings: { timeZone: 'Europe/Berlin' } },
  };
  expect(await mismatches(cases)).toEqual([]);
});

it('reads odd values and declared types as the preview does', async () => {
  const times =
    'a,b,c\n2024-03-10 02:30:00,2024-11-03T01:30:00.123456789-07:00,3/15/2024 1:05 PM\n1883-11-18 12:00:00,2024-01-02,\n';
  const inZone = caseOf('a.csv', times);
  const nulling = { ...typed('int', 'date'), options: { invalidValues: 'null', dateFormat: 'd/M/yyyy' } };
  const cases = {
    'line breaks in cells': caseOf('a.csv', '\uFEFF"a.b",`c` d\r\n"x\r\ny","z\nw"\r\n\r\n" p ",""\r\n'),
    'ragged rows, kept': caseOf('a.csv', 'a,b\n1\n2,x,y\n,\n'),
    'repeated and empty names': caseOf('a.csv', 'a,A,\n1,2,3\n'),
    'extreme numbers': caseOf('a.csv', 'a,b,c,d\n-0.0,9223372036854775808,inf,12345678901234567.89\nNaN,+1,1e-7,.5\n'),
    'times in a zone': { ...inZone, pipeline: { ...inZone.pipeline, settings: { timeZone: 'America/Los_Angeles' } } },
    'declared types': caseOf(
      'a.csv',
      'a,b,c,d,e,f,g,h\n1.005,"1,000.5",yes,1.1,2024-03-04 10:00:00,007,xy,INTERVAL \'1\' DAY\n',
      typed('decimal(5,2)', 'decimal(9,1)', 'boolean', 'float', 'timestamp_ntz', 'tinyint', 'binary', 'interval day'),
    ),
    'values that do not fit, as null': caseOf('a.csv', 'a,b\n1,31/1/2024\nx,31/2/2024\n', nulling),
    'some columns, in another case': caseOf('a.csv', 'A,skipped,B\n1,x,2\n', typed('int', 'bigint')),
    'nested JSON': caseOf(
      'a.json',
      '{"id":9007199254740993,"a b":[{"x.y":1,"z":[null]}],"m":1.50,"e":{},"s":"\\ud83d\\u0000","n":NaN}\n\n' +
        '[{\'m\':{"k": [1, 2]},"id":1,"id":2,"n":-0.0},{"big":123456789012345678901}],\n',
    ),
    'JSON with declared types': caseOf(
      'a.json',
      '{"a":"12","b":{"k":1.25},"c":["2024-03-04"],"d":1,"x":0}\n{"a":3}\n',
      typed('int', 'map<string,decimal(3,1)>', 'array<date>', 'float', 'timestamp'),
    ),
    'whole partitions': caseOf('a.csv', `k,n\n${'a,1\nb,2\nc,3\n'.repeat(3)}`, { sampleKeys: ['k'] }),
  };
  expect(await mismatches(cases, { sampleRows: 7 })).toEqual([]);
});

it('splits arbitrary CSV as Spark does, unless it asks for a clean copy', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1 \t\\\'#é,"'), maxLength: 3 });
  const inQuotes = fc.string({ unit: fc.constantFrom(...'ab ,\\\n', '""', '\\"', '\r\n'), maxLength: 3 });
  const spelled = fc.oneof(
    cell,
    fc.tuple(fc.constantFrom('', '', ' '), inQuotes, fc.constantFrom('', '', ' ')).map((parts) => parts.join('"')),
  );
  const rows = fc.array(fc.array(spelled, { minLength: 1, maxLength: 3 }).map(String), { minLength: 1, maxLength: 3 });
  const texts = fc.tuple(rows, fc.constantFrom('\n', '\r\n')).map(([lines, end]) => ['x,y', ...lines, ''].join(end));
  const cases: Record<string, VerifyCase> = {};
  for (const text of fc.sample(texts, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 80),
  })) {
    const next = caseOf('a.csv', text);
    const { rows: shown, facts } = await previewSource(next.files, next.pipeline);
    if (shown && !facts?.copyReason) cases[JSON.stringify(text)] = next;
  }
  expect(Object.keys(cases).length).toBeGreaterThan(20);
  expect(await mismatches(cases, { language: 'python' })).toEqual([]);
});

it('fails the job on a later value that does not fit the detected type, and never makes it null', async () => {
  const later = (rows: string, last: string) => caseOf('a.csv', `a;b\n${rows.repeat(10_001)}${last}`, {});
  const cases = [
    later('1;x\n', 'oops;x\n'),
    later('1,5;x\n', 'oops;x\n'),
    later('1;x\n2\n', 'oops;x\n'),
    later('$1.50;x\n', '$oops;x\n'),
    caseOf('a.jsonl', `${'{"a":1}\n'.repeat(10_001)}{"a":"oops"}`),
  ];
  for (const { pipeline, folder, files } of cases) {
    const { analysis } = await new PreviewSession(files).run(pipeline, { sampleRows: 1 });
    const job = `${generateFile(analysis, 'python').code}\nconfigure(spark)\ndata(spark).selectExpr("max(a)").collect()`;
    await expect(sharedJudge().runPython(job, folder)).rejects.toThrow('oops');
  }
});

const WRITTEN_BY_SPARK = String.raw`
import os

flat = spark.sql(r"""
  SELECT * FROM VALUES
    (1Y, 2S, 3, 9007199254740993L, 1.1F, -0.0D, true, 'a,"b" \\\\ é', 1.25BD, 123456789012.345BD, -12345678901234567890.12BD,
     DATE'1969-12-31', TIMESTAMP'1969-12-31 23:59:59.999999', TIMESTAMP_NTZ'2024-03-10 02:30:00.000001', 2024, 'x/y z'),
    (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
    (-128Y, -1S, 0, -1L, float('NaN'), 1E300D, false, '', -0.01BD, 0, 0,
     DATE'9999-12-31', TIMESTAMP'1901-01-01 00:00:00', TIMESTAMP_NTZ'0001-01-01 00:00:00', 2025, 'x')
  AS t(tiny, small, whole, big, single, dbl, flag, text, d32, d64, wide, day, moment, wall, year, tag)""").coalesce(1)
nested = flat.selectExpr(
    "*", "NULL AS nothing", "X'00FF' AS bytes", "INTERVAL '1-2' YEAR TO MONTH AS months", "INTERVAL '1 02' DAY TO HOUR AS hours",
    "IF(flag IS NULL, NULL, array(array(wide, NULL), array(), NULL)) AS arrays",
    "IF(flag, map(9, named_struct('at', moment), 1, NULL), IF(flag IS NULL, NULL, map())) AS maps",
    "named_struct('a', IF(flag, named_struct('b', array(day)), NULL), 'c', 1) AS structs",
    "array(named_struct('x', 1, 'm', map(DATE'2024-01-31', array(text)))) AS required",
)
for codec in ["snappy", "gzip", "zstd", "uncompressed"]:
    nested.write.option("compression", codec).parquet(codec)
nested.write.partitionBy("year", "tag").parquet("partitioned")
nested.limit(0).write.parquet("empty")
spark.range(0, 9000, 1, 3).selectExpr("id", "array(id) AS a").write.option("parquet.block.size", 16384).parquet("long")
flat.drop("wide").write.option("header", True).csv("csv")
flat.drop("tiny").write.partitionBy("year").option("compression", "gzip").csv("csv_parts", header=True)
nested.drop("single", "nothing").write.json("json")
for unit in ["MICROS", "MILLIS"]:
    spark.conf.set("spark.sql.parquet.outputTimestampType", f"TIMESTAMP_{unit}")
    spark.conf.set("spark.sql.parquet.writeLegacyFormat", unit == "MILLIS")
    nested.write.option("parquet.writer.version", "v2").parquet(unit.lower())
result = sorted(os.listdir("."))
`;

it('previews the folders that Spark writes to the values that it reads back', async () => {
  const folder = path.join(scratch.path, 'written');
  mkdirSync(folder);
  const names = await sharedJudge().runPython<string[]>(WRITTEN_BY_SPARK, folder);
  const cases = Object.fromEntries(names.map((name) => [name, { pipeline: sourcePipeline({ path: name }), folder }]));
  expect(await mismatches(cases, { sampleRows: 4000 })).toEqual([]);

  // The same with none of our options: Spark's own reading of its CSV.
  const readBack = await sharedJudge().runPython(
    'df = spark.read.csv("csv", header=True, inferSchema=True)\nresult = df.select([df[c].cast("string") for c in df.columns]).collect()',
    folder,
  );
  expect((await previewSource(diskFiles(folder), cases.csv.pipeline)).rows).toEqual(readBack);
});
