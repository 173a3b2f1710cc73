// How a job's process is started and ended. A shell script stands in for spark-submit.
import { SPARK_RELEASES } from '@gemline/codegen';
import { ORDERS, gem, pipelineOf } from '@gemline/gems/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { isAlive } from '../../apps/api/src/testing/is-alive';
import { callApi } from '../support/api';
import { DIST, gemline, scratchFolder, type ScratchFolder } from '../support/cli';
import { startServer } from '../support/server';

const FILE = 'job.pipeline.json';
const PIPELINE = pipelineOf([
  ORDERS,
  gem('out', 'Target', ['orders'], { format: 'csv', path: 'out', options: { key: '${env:SHOP_KEY}' } }),
]);
const WAIT = 'echo $$ > "$JAVA_HOME/pid"; exec sleep 120';
const PATIENCE = { timeout: 30_000 };

let folder: ScratchFolder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => folder.remove());

function write(name: string, content: string): void {
  const file = path.join(folder.path, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content, { mode: 0o755 });
}

/** Installs a Spark whose spark-submit is this script, and gives the options under which Gemline finds it. */
function withSpark(script: string) {
  const release = SPARK_RELEASES['4'].spark;
  const packages = `spark-${release}/lib/site-packages`;
  write(`${packages}/pyspark-${release}.dist-info/RECORD`, '');
  write(`${packages}/pyspark/bin/spark-submit`, `#!/bin/sh\n${script}\n`);
  write(`spark-${release}/bin/python`, '');
  write('bin/java', `#!/bin/sh\necho 'version "17"'\n`);
  write(FILE, JSON.stringify(PIPELINE));
  const home = folder.path;
  const found = { GEMLINE_SPARK_DIR: home, JAVA_HOME: home, GEMLINE_PYTHON: path.join(home, 'none'), TMPDIR: home };
  return { cwd: home, env: { ...process.env, ...found, SPARK_LOCAL_IP: undefined, SHOP_KEY: 'hunter2' } };
}

function waitingJob(): Promise<string> {
  return vi.waitFor(() => {
    const pid = readFileSync(path.join(folder.path, 'pid'), 'utf8').trim();
    expect(isAlive(pid)).toBe(true);
    return pid;
  }, PATIENCE);
}

async function startOnServer(script: string) {
  const server = await startServer(withSpark(script));
  onTestFinished(server.stop);
  const { id } = (await callApi(server, 'POST', '/pipelines', { pipeline: PIPELINE })).json;
  const run = (await callApi(server, 'POST', `/pipelines/${id}/runs`, { kind: 'run' })).json;
  return { server, run, pid: await waitingJob() };
}

test('local Spark is held to loopback without its web UI, and no argument passes through a shell', async () => {
  const setting = `spark.app.name=$(echo a) "b"; 'c' *`;
  const options = withSpark(`printf '%s\\n' "$SPARK_LOCAL_IP" "$@"`);
  const { status, stderr } = await gemline(['run', FILE, '--conf', setting], options);
  expect(status).toBe(0);
  expect(stderr.split('\n')).toEqual(
    expect.arrayContaining(['127.0.0.1', 'local[*]', 'spark.ui.enabled=false', setting]),
  );
});

test("the command prints neither a secret nor a control character of the job's", async () => {
  const options = withSpark(`printf 'KeyError: %s\\033[2J\\n' "$SHOP_KEY"; exit 1`);
  const { status, stderr } = await gemline(['run', FILE], options);
  expect([status, stderr.split('\n')]).toEqual([
    1,
    ['Running on Spark...', 'KeyError: ****\\x1b[2J', `${FILE}: error run-failed: KeyError: ****\\x1b[2J`, ''],
  ]);
});

test('Scala is refused through Spark Connect', async () => {
  expect(await gemline(['run', FILE, '--lang', 'scala', '--remote', 'unusable'], withSpark(''))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('For Scala or Spark 3.5, name a master'),
  });
});

test('a command that is interrupted ends its job, and fails', async () => {
  const command = spawn(process.execPath, [path.join(DIST, 'gemline.js'), 'run', FILE], withSpark(WAIT));
  onTestFinished(() => void command.kill());
  const [printed, closed] = [command.stderr.toArray(), once(command, 'close')];
  const pid = await waitingJob();
  command.kill('SIGINT');
  expect(await closed).toEqual([1, null]);
  expect((await printed).join('')).toContain('The run was cancelled.');
  expect(isAlive(pid)).toBe(false);
});

test('a cancelled job that will not stop is killed', async () => {
  const { server, run, pid } = await startOnServer(`trap '' TERM; ${WAIT}`);
  expect((await callApi(server, 'POST', `/runs/${run.id}/cancel`)).json.status).toBe('cancelled');
  await expect.poll(() => isAlive(pid), PATIENCE).toBe(false);
});

test('a job does not outlive a server that crashes', async () => {
  const { server, pid } = await startOnServer(WAIT);
  await server.kill();
  await expect.poll(() => isAlive(pid), PATIENCE).toBe(false);
});

test.each([
  ['State of driver driver-1 is FAILED, exiting spark-submit JVM.', 1, 'driver as FAILED'],
  ['Submission successfully created as driver-1.', 1, 'did not say how'],
  ['State of driver driver-1 is FINISHED, exiting spark-submit JVM.', 0, 'Finished out.'],
])('with the driver on the cluster, "%s" gives the status %i', async (said, status, told) => {
  const options = withSpark(`echo '26/01/02 03:04:05 INFO ClientEndpoint: ${said}'`);
  expect(await gemline(['run', FILE, '--conf', 'spark.submit.deployMode=cluster'], options)).toMatchObject({
    status,
    stderr: expect.stringContaining(told),
  });
});
