import type { Language } from '@gemline/codegen';
import type { Pipeline } from '@gemline/gems';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ORDERS, belowOrders, gem, pipelineOf } from '@gemline/gems/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { compareCase, prepareCase, verifyPipelines, type PreparedCase, type Verdict } from '../../apps/api/src/spark';
import { gemline, scratchFolder } from '../support/cli';
import { outcomeOf, sharedJudge } from '../support/spark';

const scratch = scratchFolder();
afterAll(scratch.remove);

const RANKED = belowOrders('WindowFunction', {
  partitionBy: ['customer_id'],
  orderBy: [{ expression: 'placed' }],
  windowUse: [{ target: 'n', expression: 'row_number()' }],
});

async function verify(pipeline: Pipeline, sampleRows?: number): Promise<Verdict> {
  const [verdict] = await verifyPipelines(sharedJudge(), [{ pipeline, folder: scratch.path }], {
    language: 'python',
    sampleRows,
  });
  return verdict;
}

/** The verdict when the exported code has a fault. */
async function verifyAltered(
  pipeline: Pipeline,
  language: Language,
  right: string,
  wrong: string,
  sampleRows?: number,
): Promise<Verdict> {
  const prepared = (await prepareCase({ pipeline, folder: scratch.path }, { language, sampleRows })) as PreparedCase;
  expect(prepared.job.code).toContain(right);
  const [result] = await sharedJudge().runJobs(language, [
    { ...prepared.job, code: prepared.job.code.replace(right, wrong) },
  ]);
  return compareCase(prepared, result);
}

describe('verify fails when the code and the preview differ', () => {
  test.each(['python', 'scala'] as const)('in a value, in %s', async (language) => {
    const verdict = await verifyAltered(
      RANKED,
      language,
      'partitionBy("customer_id")',
      'partitionBy("customer_id", "city")',
    );
    expect(outcomeOf(verdict)).toBe('different: subject, column n, row 3: the preview has "3", and Spark has "1"');
  });

  test('in a type', async () => {
    const { difference } = await verifyAltered(RANKED, 'python', '.over(window)', '.over(window).cast("bigint")');
    expect(difference).toMatchObject({ kind: 'schema', gem: 'subject', column: 'n' });
  });

  test('in the order below a sort', async () => {
    const sorted = gem('sorted', 'OrderBy', ['orders'], { orderBy: [{ expression: 'placed' }] });
    const pipeline = pipelineOf([ORDERS, sorted, gem('kept', 'Filter', ['sorted'], { condition: 'amount > 15' })]);
    const { difference } = await verifyAltered(pipeline, 'python', '> 15)', '> 15).orderBy("order_id")');
    expect(difference).toMatchObject({ kind: 'order', gem: 'kept', row: 1 });
  });

  test('in whether a gem fails on the data', async () => {
    const failing = belowOrders('Filter', { condition: '1 / (order_id - 2) > 0' });
    expect((await verify(failing)).status).toBe('both-fail');
    expect(outcomeOf(await verifyAltered(failing, 'python', ' - 2', ' + 2'))).toMatch(
      /^different: subject: Spark gives rows/,
    );
    expect(outcomeOf(await verifyAltered(RANKED, 'python', '"placed")\n', '"missing")\n'))).toMatch(
      /^different: subject: Spark fails: .*UNRESOLVED_COLUMN/,
    );
  });

  test('in why a gem fails', async () => {
    const failing = belowOrders('Filter', { condition: '1 / (order_id - 2) > 0' });
    expect(outcomeOf(await verifyAltered(failing, 'python', 'F.col("order_id")', 'F.col("missing")'))).toMatch(
      /^different: subject: Spark fails: .*UNRESOLVED_COLUMN/,
    );
  });

  test('in the last digits of a double that nothing sums', async () => {
    const third = belowOrders('Reformat', { columns: [{ target: 'x', expression: 'order_id / 3' }] });
    const { difference } = await verifyAltered(third, 'python', '/ 3', '/ 3.000000000001');
    expect(difference).toMatchObject({ kind: 'rows', column: 'x' });
  });

  test('in which parts of collected structs belong together', async () => {
    const pairs = belowOrders('Aggregate', {
      aggregates: [{ target: 'pairs', expression: 'collect_list(struct(order_id, 1 - order_id % 2 AS odd))' }],
      groupBy: [],
    });
    const limited = {
      ...pairs,
      gems: pairs.gems.map((each) =>
        each.type === 'Table' ? { ...each, config: { ...each.config, rows: each.config.rows.slice(0, 2) } } : each,
      ),
    };
    const { difference } = await verifyAltered(limited, 'python', 'F.lit(1) - ', 'F.lit(0) + ');
    expect(difference).toMatchObject({ kind: 'rows', column: 'pairs' });
  });

  test('in a warning of the Scala compiler', async () => {
    const { difference } = await verifyAltered(RANKED, 'scala', 'val window', 'val unused = 1\n    val window');
    expect(difference).toMatchObject({ kind: 'code', message: expect.stringContaining('never used') });
  });
});

test('a column that depends on the order of tied rows is a note, not a failure', async () => {
  const tied = belowOrders('WindowFunction', {
    orderBy: [{ expression: 'city' }],
    windowUse: [{ target: 'n', expression: 'row_number()' }],
  });
  const verdict = await verifyAltered(tied, 'python', 'orderBy("city")', 'orderBy("city", F.desc("order_id"))');
  expect(verdict).toMatchObject({
    status: 'match',
    notes: [{ gem: 'subject', column: 'n', message: expect.stringContaining('tie order') }],
  });
});

test('Spark reads a Source itself, only the sample goes on, and no Target is written', async () => {
  writeFileSync(path.join(scratch.path, 'visits.csv'), 'id,at\n1,2024-01-01 08:00:00\n2,\n3,2024-01-03 09:30:00\n');
  const pipeline = pipelineOf([
    gem('visits', 'Source', [], { format: 'csv', path: 'visits.csv' }),
    gem('total', 'Aggregate', ['visits'], { aggregates: [{ target: 'n', expression: 'count(*)' }] }),
    gem('saved', 'Target', ['total'], { format: 'csv', path: 'out', mode: 'overwrite' }),
  ]);
  expect(await verify(pipeline, 2)).toMatchObject({ status: 'match', gems: 2, notes: [] });
  expect(existsSync(path.join(scratch.path, 'out'))).toBe(false);
  const misread = await verifyAltered(
    pipeline,
    'python',
    '.csv("visits.csv")',
    '.option("nullValue", "1").csv("visits.csv")',
    2,
  );
  expect(misread.difference).toMatchObject({ gem: 'visits', column: 'id', row: 1 });
});

test('the command gives a verdict for each file, and fails if one does not match', async () => {
  const script = belowOrders('Script', {
    python: 'return in0.select("city")',
    schema: [{ name: 'city', type: 'int' }],
  });
  const files = { ranked: RANKED, script, broken: belowOrders('Filter', { condition: 'nope' }) };
  for (const [name, pipeline] of Object.entries(files))
    writeFileSync(path.join(scratch.path, `${name}.pipeline.json`), JSON.stringify(pipeline));
  const { status, stdout } = await gemline(['verify', ...Object.keys(files).map((name) => `${name}.pipeline.json`)], {
    cwd: scratch.path,
    // People who use Spark Connect have this set, and verifying is for local Spark.
    env: { SPARK_REMOTE: 'unusable' },
  });
  expect(stdout.split('\n').slice(0, 4)).toEqual([
    'ranked.pipeline.json: matches Spark (2 gems)',
    'script.pipeline.json: differs from Spark: subject, column city: the preview has the type int, and Spark has string',
    'broken.pipeline.json: was not run',
    expect.stringContaining('unknown-column'),
  ]);
  expect(status).toBe(1);
});
