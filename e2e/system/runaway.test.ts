import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { RUN_LIMITS } from '../../apps/api/src/limits';
import { isAlive } from '../../apps/api/src/testing/is-alive';
import { lowerLimit } from '../../apps/api/src/testing/lower-limit';
import { startTestApi } from '../../apps/api/src/testing/test-api';
import { belowOrders, gem, pipelineOf, table } from '../../packages/gems/src/testing/pipelines';
import { DIST, gemline, jsonLines, runProgram, scratchFolder } from '../support/cli';

const folder = scratchFolder();
afterAll(folder.remove);

const RUNAWAY = pipelineOf([
  table('rows', { text: 'string' }, [[`${'a'.repeat(60)}!`]]),
  gem('kept', 'Filter', ['rows'], { condition: "text RLIKE '^(a|a)*(a+)+$'" }),
]);
const AT_ITS_GEM = { gem: 'kept', message: expect.stringContaining('regular expression') };

/** Enough for a busy machine to get past the steps that do end. */
const PATIENT_SECONDS = 5;

function write(name: string, pipeline: object): string {
  writeFileSync(path.join(folder.path, `${name}.pipeline.json`), JSON.stringify(pipeline));
  return `${name}.pipeline.json`;
}

const runaway = write('runaway', RUNAWAY);
const broken = write('broken', belowOrders('Filter', { condition: 'missing' }));
const run = (seconds: number, ...args: string[]) => gemline([...args, '--timeout', `${seconds}`], { cwd: folder.path });

test.concurrent('preview and verify stop at the gem, and go on to the next file', async () => {
  const good = write('good', belowOrders('Limit', { count: 3 }));
  const [preview, verify] = await Promise.all([
    run(PATIENT_SECONDS, 'preview', runaway, good, '--format', 'json'),
    run(PATIENT_SECONDS, 'verify', runaway, broken, '--format', 'json'),
  ]);
  const diagnostics = [{ severity: 'error', code: 'preview-timeout', ...AT_ITS_GEM }];
  expect([preview.status, verify.status]).toEqual([1, 1]);
  expect(jsonLines(preview.stdout)).toMatchObject([{ diagnostics }, { rowCount: 3 }]);
  expect(jsonLines(verify.stdout)).toMatchObject([
    { status: 'not-run', diagnostics },
    { diagnostics: [{ code: 'unknown-column' }] },
  ]);
});

test.concurrent(
  'fix and the export of a project stop and write nothing, and one file exports, as it runs no gem',
  async () => {
    const stopped = { status: 1, stderr: expect.stringContaining('preview-timeout') };
    expect(await run(1, 'fix', runaway, 'window-order-ties')).toMatchObject(stopped);
    expect(await run(1, 'export', runaway, '--lang', 'python', '--out', 'job')).toMatchObject(stopped);
    expect(existsSync(path.join(folder.path, 'job'))).toBe(false);
    expect((await run(1, 'export', runaway, '--lang', 'python')).stdout).toContain('def kept(');
  },
);

test('a preview that runs out of memory is named by verify, fix and export, and stops no other file', async () => {
  const lists = (id: string, input: string, expression: string) =>
    gem(id, 'Reformat', [input], { columns: [{ target: 'n', expression }] });
  const hungry = write(
    'hungry',
    pipelineOf([
      table('one', { n: 'int' }, [[1]]),
      lists('list', 'one', 'sequence(1, 2000)'),
      gem('rows', 'FlattenSchema', ['list'], { steps: [{ column: 'n' }] }),
      lists('long_lists', 'rows', 'sequence(n, n + 9000)'),
    ]),
  );
  const starved = (...args: string[]) =>
    gemline(args, { cwd: folder.path, env: { NODE_OPTIONS: '--max-old-space-size=64' } });
  const error = 'long_lists: error limit-exceeded: The preview ran out of memory';

  expect(await starved('verify', hungry, broken)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(new RegExp(`${error}.*unknown-column`, 's')),
  });
  const stopped = { status: 1, stderr: expect.stringContaining(error) };
  expect(await starved('fix', hungry, 'window-order-ties')).toMatchObject(stopped);
  expect(await starved('export', hungry, '--lang', 'python', '--out', 'hungry')).toMatchObject(stopped);
});

test("the server's verify fails at the gem", async () => {
  lowerLimit(RUN_LIMITS, 'previewSeconds', PATIENT_SECONDS);
  const api = await startTestApi({ runWorker: path.join(DIST, 'run-worker.js') });
  onTestFinished(api.close);
  const runs = `/api/pipelines/${(await api.call('POST', '/api/pipelines', { pipeline: RUNAWAY })).json.id}/runs`;
  await api.call('POST', runs, { kind: 'verify' });
  await expect
    .poll(async () => (await api.call('GET', runs)).json, { timeout: 60_000, interval: 250 })
    .toMatchObject([{ status: 'failed', failure: AT_ITS_GEM }]);
});

test('a verify that is stuck in its gem does not outlive a server that crashes', async () => {
  // A real server does not say when the gem starts. This one leaves at that moment, without a word to the run.
  const server = `
    const [worker, order] = process.argv.slice(1);
    const run = child_process.fork(worker, { detached: true, execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
    run.send({ kind: 'call', id: 1, name: 'run', request: JSON.parse(order) });
    run.on('message', ({ progress }) => {
      if (progress?.previewing?.gem !== 'kept') return;
      console.log(String(run.pid));
      process.exit();
    });`;
  const order = JSON.stringify({ kind: 'verify', language: 'python', pipeline: RUNAWAY, workspace: folder.path });
  const { stdout } = await runProgram(process.execPath, ['-e', server, path.join(DIST, 'run-worker.js'), order]);
  const pid = stdout.trim();
  expect(pid).toMatch(/^\d+$/);
  onTestFinished(() => void (isAlive(pid) && process.kill(Number(pid), 'SIGKILL')));
  await expect.poll(() => isAlive(pid), { timeout: 30_000 }).toBe(false);
});
