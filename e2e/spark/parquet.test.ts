import { LANGUAGES, generateFile, type Language } from '@gemline/codegen';
import { quoteName, typeSql } from '@gemline/expr';
import { analyzePipeline, configureGem, type SourceConfig } from '@gemline/gems';
import { PreviewSession, saveCleanCopy } from '@gemline/runtime';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { diskFiles } from '../../apps/api/src/disk/disk-files';
import type { VerifyCase } from '../../apps/api/src/spark';
import { formatRows } from '../../packages/runtime/src/columns/read-column';
import { rowRange } from '../../packages/runtime/src/columns/masks';
import { PARQUET_CASES, type FolderCase } from '../../packages/runtime/src/sources/testing/parquet-cases';
import { previewSource, sourcePipeline } from '../../packages/runtime/src/sources/testing/preview-file';
import { WRITE_CASES, writingPipeline } from '../../packages/runtime/src/testing/write-cases';
import { scratchFolder } from '../support/cli';
import { mismatches, sharedJudge } from '../support/spark';

const scratch = scratchFolder();
afterAll(() => scratch.remove());

const settings = { timeZone: 'America/New_York' };
let folders = 0;

function newFolder(): string {
  const folder = path.join(scratch.path, String(folders++));
  mkdirSync(folder);
  return folder;
}

async function caseOf({ files: contents, schema }: FolderCase): Promise<VerifyCase> {
  const folder = newFolder();
  for (const [name, content] of Object.entries(contents)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  const [files, pipeline] = [diskFiles(folder), { ...sourcePipeline({ path: 'data', schema }), settings }];
  if (!(await previewSource(files, pipeline)).facts?.copyReason) return { pipeline, folder };
  const config = await saveCleanCopy(files, pipeline, pipeline.gems[0].config as SourceConfig, async (name, text) => {
    await writeFile(path.join(folder, name), text);
    return name;
  });
  return { pipeline: configureGem(pipeline, 'data', config), folder };
}

it("reads other tools' Parquet and partition folders, or their clean copies, to the previewed rows", async () => {
  const cases: Record<string, VerifyCase> = {};
  for (const [name, given] of Object.entries(PARQUET_CASES)) if (given.rows) cases[name] = await caseOf(given);
  expect(await mismatches(cases)).toEqual([]);
});

it('gives bare nulls and intervals inside other types the types that Spark wrote', async () => {
  const folder = newFolder();
  const query = `SELECT array() AS a, map('k', NULL) AS m, named_struct('v', NULL, 'i', array(INTERVAL 1 DAY)) AS s`;
  await sharedJudge().runPython(`spark.sql("${query}").write.parquet("data")`, folder);
  const pipeline = sourcePipeline({ path: 'data' });
  expect((await previewSource(diskFiles(folder), pipeline)).columns).toBe(
    'a array<void>, m map<string,void>, s struct<v:void,i:array<interval day>>',
  );
  expect(await mismatches({ nested: { pipeline, folder } }, { language: 'python' })).toEqual([]);
});

/** Runs each case's exported functions in a folder of its own. */
async function writeAll(language: Language, names: readonly string[]): Promise<Record<string, string>> {
  const jobs = names.map((name) => {
    const { code, functions } = generateFile(analyzePipeline(writingPipeline(WRITE_CASES[name])), language);
    const steps = functions.map(({ gem, name }, index) => ({
      gem,
      function: name,
      takesParameters: false,
      isLiteral: index === 0,
      inputs: index === 0 ? [] : [functions[index - 1].gem],
      outputs: gem === 'write' ? [] : [gem],
    }));
    return { code, folder: newFolder(), steps };
  });
  const results = await sharedJudge().runJobs(language, jobs);
  expect(
    results.flatMap(({ broken, steps }) => [broken ?? [], steps.flatMap(({ failure }) => failure ?? [])].flat()),
  ).toEqual([]);
  return Object.fromEntries(names.map((name, index) => [name, jobs[index].folder]));
}

function textOf(folder: string): string {
  const parts = readdirSync(path.join(folder, 'out')).filter((name) => name.startsWith('part-'));
  return parts
    .sort()
    .map((name) => readFileSync(path.join(folder, 'out', name), 'utf8'))
    .join('');
}

const READ_BACK = `
import json

spark.conf.set("spark.sql.session.timeZone", "${settings.timeZone}")
result = []
for read in json.loads(READS):
    frame = spark.read.schema(read["schema"]).options(**read["options"]).format(read["format"]).load(read["path"])
    cells = [frame["\`" + name + "\`"] for name in read["names"]]
    instants = {field.name for field in frame.schema if field.dataType.typeName() == "timestamp"}
    texts = [cell.cast("string") for cell in cells]
    seconds = [cell.cast("bigint").cast("string") for name, cell in zip(read["names"], cells) if name in instants]
    try:
        result.append(frame.select(texts + seconds).collect())
    except Exception:
        result.append([])
`;

describe.each(LANGUAGES)('what a Target writes in %s', (language) => {
  it('reads back as the preview, exactly unless a warning says otherwise', async () => {
    // A warning does not depend on the language, so Scala runs only the cases that need our options and casts.
    const names = Object.keys(WRITE_CASES).filter(
      (name) => language === 'python' || /^one column|^extremes/.test(name),
    );
    const written = await writeAll(language, names);
    const sorted = (rows: readonly unknown[] = []) =>
      rows
        .map((row) => JSON.stringify(row))
        .sort()
        .join('\n');
    const reads = [];
    for (const name of names) {
      const writing = WRITE_CASES[name];
      const files = diskFiles(written[name]);
      const { table } = (await new PreviewSession(files).run(writingPipeline(writing), {})).results.get('write')!;
      const { format, options } = writing.target;
      const schema = table.schema.map((field) => ({ name: field.name, type: typeSql(field.type) }));
      const rows = formatRows(table, settings.timeZone, rowRange(table.rowCount));
      // The two instants of a repeated hour are shown alike, so their seconds are compared too.
      const instants = formatRows(table, 'UTC', rowRange(table.rowCount)).map((row) =>
        row.flatMap((text, index) =>
          schema[index].type.toLowerCase() === 'timestamp'
            ? [text && String(Date.parse(`${text.replace(' ', 'T')}Z`) / 1000)]
            : [],
        ),
      );
      const source = {
        ...sourcePipeline({
          format,
          path: 'out',
          schema,
          options: { ...options, ...(format === 'csv' && { header: true }) },
        }),
        settings,
      };
      reads.push({
        name,
        expected: sorted(rows.map((row, index) => [...row, ...instants[index]])),
        // The preview cannot read ORC.
        isSameInSource: format === 'orc' || sorted((await previewSource(files, source)).rows) === sorted(rows),
        path: path.join(written[name], 'out'),
        format: format === 'tsv' ? 'csv' : format,
        names: schema.map((field) => field.name),
        schema: schema.map((field) => `${quoteName(field.name)} ${field.type}`).join(', '),
        options: { header: true, escape: '"', sep: format === 'tsv' ? '\t' : ',', ...options },
      });
    }
    const script = `READS = ${JSON.stringify(JSON.stringify(reads))}${READ_BACK}`;
    const bySpark = await sharedJudge().runPython<unknown[][]>(script, scratch.path);
    const changed = reads.filter(
      ({ expected, isSameInSource }, index) => !isSameInSource || sorted(bySpark[index]) !== expected,
    );
    expect(changed.map(({ name }) => name)).toEqual(names.filter((name) => WRITE_CASES[name].warns));

    expect(textOf(written['extremes in CSV'])).toMatch(/^0\.0000000000,.*-04:56:02,[^]*^0\.0000000100,/m);
    expect(textOf(written['extremes in JSON'])).toContain('"none":null');
  });
});
