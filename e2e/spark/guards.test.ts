import type { Pipeline } from '@gemline/gems';
import { gem, pipelineOf, table, type GemJson } from '@gemline/gems/testing';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { compareCase, prepareCase, verifyPipelines, type PreparedCase } from '../../apps/api/src/spark';
import { scratchFolder } from '../support/cli';
import { mismatches, outcomeOf, sharedJudge } from '../support/spark';

const scratch = scratchFolder();
afterAll(scratch.remove);

const COLUMNS = { unit: 'string', qty: 'int', reading: 'string' };
const ROWS = [
  ['kg', 2, '40'],
  ['kg', null, '3'],
  ['note', 0, 'n/a'],
];

// Each reading is a partition, so Spark computes a condition on it alone before it reads any row.
for (const [index, [unit, qty, reading]] of ROWS.entries()) {
  const folder = path.join(scratch.path, 'parts', `reading=${encodeURIComponent(String(reading))}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, `${index}.csv`), `unit,qty\n${unit},${qty ?? ''}\n`);
}

const schema = Object.entries(COLUMNS).map(([name, type]) => ({ name, type }));
const INPUTS = {
  'a Table': table('input', COLUMNS, ROWS),
  files: gem('input', 'Source', [], { format: 'csv', path: 'parts', schema }),
};
const UNITS = table('units', { unit: 'string', least: 'int' }, [['kg', 40]]);
const ON_UNIT = [{ left: 'unit', right: 'unit' }];

const filter = (id: string, input: string, condition: string) => gem(id, 'Filter', [input], { condition });
const targets = (...expressions: string[]) =>
  expressions.map((expression, index) => ({ target: `c${index}`, expression }));

const CHECKED = [
  gem('check', 'DataQualityCheck', ['input'], {
    checks: [{ rule: 'condition', condition: "reading rlike '^[0-9]+$'" }],
  }),
  gem('typed', 'SchemaTransform', ['check.passed'], { steps: [{ action: 'cast', column: 'reading', type: 'int' }] }),
  filter('large', 'typed', 'reading > 10'),
];
const JOINED = [
  gem('known', 'Join', ['input', 'units'], { keys: ON_UNIT }),
  filter('heavy', 'known', 'int(reading) > 10'),
];

const GUARDED: GemJson[] = [
  ...CHECKED,
  ...JOINED,
  gem('by_cast', 'Join', ['typed', 'units'], { keys: [{ left: 'reading', right: 'least' }] }),
  gem('totals', 'Aggregate', ['known'], {
    groupBy: targets('int(reading)'),
    aggregates: [{ target: 'n', expression: 'count(*)' }],
  }),
  filter('large_totals', 'totals', 'c0 > 10'),
  gem('listed', 'Reformat', ['input'], { columns: targets('reading', 'array_remove(array(qty), 0)') }),
  gem('flat', 'FlattenSchema', ['listed'], { steps: [{ column: 'c1', keepEmpty: false }] }),
  filter('large_flat', 'flat', 'int(c0) > 10'),
  filter('other_column', 'input', "unit = 'kg' AND int(reading) > 10"),
  filter('null_test', 'input', 'try_cast(reading AS int) IS NOT NULL AND int(reading) > 10'),
  filter('null_guard', 'input', 'try_cast(reading AS int) > 0 AND int(reading) > 10'),
  filter('repeated', 'input', 'qty <> 0 AND 8 / qty > 2 AND 8 / qty < 9'),
  filter('either', 'input', "(unit = 'kg' AND int(reading) > 10) OR reading = 'x'"),
  gem('flags', 'Reformat', ['input'], {
    columns: targets('qty != 0 AND 8 / qty > 0 AND 8 / qty < 9', 'qty = 0 OR 8 / qty BETWEEN 1 AND 3'),
  }),
  gem('counts', 'Aggregate', ['input'], {
    aggregates: targets('count_if(qty > 0 AND 8 % qty = 0)', 'count_if(qty > 0 AND 8 % qty = 1)'),
  }),
  gem('by_flag', 'Aggregate', ['input'], {
    groupBy: [{ target: 'flag', expression: 'qty > 0 AND 8 / qty > 1' }],
    aggregates: targets('qty > 0 AND 8 / qty > 1 AND count(*) > 0'),
  }),
  gem('in_condition', 'Join', ['input', 'units'], { keys: ON_UNIT, condition: 'int(reading) > 10' }),
  gem('in_equality', 'Join', ['input', 'units'], {
    type: 'left',
    condition: "left.unit = 'kg' AND int(reading) = least",
  }),
];

const COPIED = [
  table('numbers', { reading: 'string' }, [['40']]),
  filter('large', 'numbers', 'int(reading) > 10'),
  gem('matched', 'Join', ['large', 'input'], { keys: [{ left: 'reading', right: 'reading' }] }),
];

/** The outcome when a piece is cut out of the exported code. */
async function outcomeWithout(pipeline: Pipeline, piece: string): Promise<string> {
  const prepared = (await prepareCase({ pipeline, folder: scratch.path }, { language: 'python' })) as PreparedCase;
  expect(prepared.job.code).toContain(piece);
  const [result] = await sharedJudge().runJobs('python', [
    { ...prepared.job, code: prepared.job.code.replaceAll(piece, '') },
  ]);
  return outcomeOf(compareCase(prepared, result));
}

describe.each(Object.entries(INPUTS))('below %s', (_, input) => {
  const below = (gems: GemJson[]) => pipelineOf([input, UNITS, ...gems]);

  test('what keeps a row from a failing expression in the preview does so in the job', async () => {
    const cases = {
      guarded: { pipeline: below(GUARDED), folder: scratch.path },
      // Apart from the others, since a guard in a Join's condition changes a setting for the whole job.
      withoutJoinConditions: { pipeline: below([...CHECKED, ...JOINED]), folder: scratch.path },
      copied: { pipeline: below(COPIED), folder: scratch.path },
    };
    expect(await mismatches(cases)).toEqual([]);
  });

  test('verify fails for a job that has lost its guard', async () => {
    const fence = '.sample(fraction=1.0)';
    const setting = 'spark.conf.set("spark.sql.constraintPropagation.enabled", "false")';
    expect(await outcomeWithout(below(CHECKED), fence)).toMatch(/^different: large: Spark fails: .*CAST_INVALID/);
    expect(await outcomeWithout(below(JOINED), fence)).toMatch(/^different: heavy: Spark fails: .*CAST_INVALID/);
    expect(await outcomeWithout(below(COPIED), setting)).toMatch(/^different: matched: Spark fails: .*CAST_INVALID/);
  });

  test('a row that nothing guards fails in both', async () => {
    const unguarded = [
      filter('late_guard', 'input', '8 / qty > 2 AND 8 / qty < 9 AND unit != reading'),
      gem('two_keys', 'Join', ['input', 'units'], { keys: [...ON_UNIT, { left: 'int(reading)', right: 'least' }] }),
    ];
    const cases = [{ pipeline: below(unguarded), folder: scratch.path }];
    const [{ status, errors }] = await verifyPipelines(sharedJudge(), cases, { language: 'python' });
    expect(status).toBe('both-fail');
    expect(errors.map(({ path: field }) => field?.join('.'))).toEqual(['condition', 'keys.1.left']);
  });
});
