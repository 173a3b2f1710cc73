import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gem, pipelineOf, table } from '@gemline/gems/testing';
import { afterAll, expect, test } from 'vitest';
import { gemline, scratchFolder } from '../support/cli';
import { startConnect, startStandalone } from '../support/spark-servers';

const folder = scratchFolder();
afterAll(folder.remove);

const ACCOUNTS = 1_000;
const targets = (columns: Record<string, string>) =>
  Object.entries(columns).map(([target, expression]) => ({ target, expression }));

/** Each account has the days 1 to `days`, with the day as its amount. The result sums up every row's window values. */
const PIPELINE = pipelineOf(
  [
    table(
      'accounts',
      { account: 'int' },
      Array.from({ length: ACCOUNTS }, (_, index) => [index]),
    ),
    gem('with_days', 'Reformat', ['accounts'], { columns: targets({ account: 'account', day: 'sequence(1, :days)' }) }),
    gem('one_per_day', 'FlattenSchema', ['with_days'], { steps: [{ column: 'day' }] }),
    gem('windowed', 'WindowFunction', ['one_per_day'], {
      partitionBy: ['account'],
      orderBy: [{ expression: 'day' }],
      frame: { type: 'rows' },
      windowUse: targets({ place: 'row_number()', total: 'sum(day)' }),
    }),
    gem('summary', 'Aggregate', ['windowed'], {
      aggregates: targets({ n: 'count(*)', places: 'sum(place)', totals: 'sum(total)' }),
    }),
    gem('result', 'Target', ['summary'], { format: 'csv', path: '${out}', mode: 'error' }),
  ],
  {
    parameters: [
      { name: 'days', type: 'int', default: 3 },
      { name: 'out', default: 'out' },
    ],
  },
);

function expectedFor(days: number) {
  return [days, (days * (days + 1)) / 2, (days * (days + 1) * (days + 2)) / 6].map((sum) => sum * ACCOUNTS).join(',');
}

async function run(name: string, days: number, ...flags: string[]) {
  const out = path.join(folder.path, name);
  writeFileSync(path.join(folder.path, 'big.pipeline.json'), JSON.stringify(PIPELINE));
  const args = ['run', 'big.pipeline.json', '--param', `days=${days}`, '--param', `out=${out}`, ...flags];
  const { status, stderr } = await gemline(args, { cwd: folder.path, env: { SPARK_LOCAL_IP: '127.0.0.1' } });
  expect(status, stderr).toBe(0);
  const [part] = readdirSync(out).filter((file) => file.endsWith('.csv'));
  return readFileSync(path.join(out, part), 'utf8').trim().split('\n')[1];
}

test('a window over 10 million rows gives the same on two workers as in local mode', async () => {
  expect(await run('local', 10_000, '--lang', 'scala')).toBe(expectedFor(10_000));
  const { url, workers } = await startStandalone(folder.path, 2);
  const bothWorkers = ['spark.cores.max=2', 'spark.scheduler.minRegisteredResourcesRatio=1'].flatMap((setting) => [
    '--conf',
    setting,
  ]);
  expect(await run('standalone', 10_000, '--master', url, ...bothWorkers)).toBe(expectedFor(10_000));
  for (const work of workers) expect(readdirSync(work)).toEqual([expect.stringMatching(/^app-/)]);
});

test('with the driver on the cluster, a run succeeds or fails as its job does', async () => {
  const { url } = await startStandalone(folder.path, 2);
  const flags = ['--lang', 'scala', '--master', url, '--conf', 'spark.submit.deployMode=cluster'];
  expect(await run('cluster', 5, ...flags)).toBe(expectedFor(5));
  // The Target refuses the folder that the first run has written.
  await expect(run('cluster', 5, ...flags)).rejects.toThrow("reported the job's driver as FAILED");
});

test('a smaller one runs through Spark Connect', async () => {
  expect(await run('connect', 50, '--remote', `${await startConnect(folder.path)}/;x-key=c2VjcmV0==`)).toBe(
    expectedFor(50),
  );
});
