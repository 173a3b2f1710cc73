// What a user is told when a job fails, from the words of real Spark and a real database.
import { generateFile } from '@gemline/codegen';
import { analyzePipeline } from '@gemline/gems';
import { gem, pipelineOf, table } from '@gemline/gems/testing';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { explainFailure } from '../../apps/api/src/runs/job/explain-failure';
import { scratchFolder } from '../support/cli';
import { startPostgres, type TestDatabase } from '../support/postgres';
import { sharedJudge } from '../support/spark';

const PASSWORD = 'correct horse';
const scratch = scratchFolder();
let database: TestDatabase;
beforeAll(async () => void (database = await startPostgres(PASSWORD)));
afterAll(() => {
  database.stop();
  scratch.remove();
});

async function messageOf(gems: Parameters<typeof pipelineOf>[0], password = PASSWORD) {
  const file = generateFile(analyzePipeline(pipelineOf(gems)), 'python');
  const script = `
import os, traceback
os.environ["DB_PASSWORD"] = ${JSON.stringify(password)}
spark.conf.set("spark.sql.pyspark.jvmStacktrace.enabled", "true")
try:
    pipeline(spark)
    result = ""
except Exception:
    result = traceback.format_exc()
finally:
    spark.conf.unset("spark.sql.pyspark.jvmStacktrace.enabled")`;
  const { message } = explainFailure(await sharedJudge().runPython<string>(file.code + script, scratch.path), file);
  return message;
}

function appendTo(name: string, rows: (string | number)[][], options: object = {}) {
  const login = { url: database.url, user: database.user, password: '${env:DB_PASSWORD}', ...options };
  return [
    table('notes', { id: 'int', note: 'string' }, rows),
    gem('save', 'Target', ['notes'], { format: 'jdbc', path: name, mode: 'append', options: login }),
  ];
}

test("the database's reason is kept, though a long statement comes before it", async () => {
  database.query("create table notes (id int primary key, note text); insert into notes values (7, 'first')");
  const message = await messageOf(appendTo('notes', [[7, 'long '.repeat(1_000)]]));
  expect(message).toContain('violates unique constraint "notes_pkey"');
  expect(message).toContain('Key (id)=(7) already exists');
  expect(message.length).toBeLessThan(2_100);
});

test('a wrong password is named', async () => {
  expect(await messageOf(appendTo('notes', [[8, 'a']]), 'wrong')).toContain('password authentication failed');
});

test('a missing driver is named, with the way to add it', async () => {
  const message = await messageOf(appendTo('notes', [[8, 'a']], { driver: 'com.example.Driver' }));
  expect(message).toMatch(/com\.example\.Driver.*spark\.jars/);
});

test("a file that cannot be read is named with the reader's reason", async () => {
  writeFileSync(path.join(scratch.path, 'broken.orc'), 'This is not an ORC file, whatever its name says.');
  const message = await messageOf([
    gem('orders', 'Source', [], {
      format: 'orc',
      path: path.join(scratch.path, 'broken.orc'),
      schema: [{ name: 'id', type: 'int' }],
    }),
    gem('save', 'Target', ['orders'], { format: 'csv', path: path.join(scratch.path, 'copy') }),
  ]);
  expect(message).toMatch(/broken\.orc.*Malformed ORC file/);
});

test("a failure on data is Spark's sentence alone", async () => {
  const message = await messageOf([
    table('numbers', { n: 'int' }, [[0]]),
    gem('inverse', 'Reformat', ['numbers'], { columns: [{ target: 'x', expression: '1 / n' }] }),
    gem('save', 'Target', ['inverse'], { format: 'csv', path: path.join(scratch.path, 'inverse') }),
  ]);
  expect(message).toMatch(/^\[DIVIDE_BY_ZERO\] Division by zero\. Use `try_divide` [^.]*\.$/);
});
