import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ORDERS, gem, pipelineOf, type GemJson } from '@gemline/gems/testing';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { gemline, scratchFolder, type Finished, type ScratchFolder } from '../support/cli';

let scratch: ScratchFolder;
beforeEach(() => void (scratch = scratchFolder()));
afterEach(() => scratch.remove());

const inScratch = (...steps: string[]): string => path.join(scratch.path, ...steps);
const large = (limit: number): GemJson => gem('large', 'Filter', ['orders'], { condition: `amount > ${limit}` });

function exportGems(gems: readonly GemJson[], ...flags: string[]): Promise<Finished> {
  writeFileSync(inScratch('shop.pipeline.json'), JSON.stringify(pipelineOf([ORDERS, ...gems], { name: 'shop' })));
  return gemline(['export', 'shop.pipeline.json', '--lang', 'python', ...flags], { cwd: scratch.path });
}

test('export prints one file, or else only the errors', async () => {
  expect(await exportGems([large(10)])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('def large('),
    stderr: '',
  });
  const newFunction = gem('day', 'Filter', ['orders'], { condition: 'is_valid_utf8(city)' });
  expect(await exportGems([newFunction], '--spark', '3.5')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Spark 3.5 has no is_valid_utf8'),
  });
  expect((await exportGems([], '--check')).status).toBe(2);
});

test('verify --spark writes the code for that Spark, as export does', async () => {
  await exportGems([gem('valid', 'Filter', ['orders'], { condition: 'is_valid_utf8(city)' })]);
  expect(await gemline(['verify', 'shop.pipeline.json', '--spark', '3.5'], { cwd: scratch.path })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/was not run\n.*Spark 3\.5 has no is_valid_utf8/),
  });
});

test('exporting again touches only what changed, and --check sees a stale folder', async () => {
  const top = gem('top', 'Limit', ['large'], { count: 1 });
  expect((await exportGems([large(10), top], '--out', 'job')).status).toBe(0);
  const untouched = inScratch('job/src/shop_pipeline/gems/orders.py');
  const { mtimeMs } = statSync(untouched);
  expect((await exportGems([large(10), top], '--out', 'job', '--check')).status).toBe(0);
  expect(await exportGems([large(30)], '--out', 'job', '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('gems/large.py is out of date'),
  });

  expect((await exportGems([large(30)], '--out', 'job')).stdout).toContain('removed src/shop_pipeline/gems/top.py');
  expect(readdirSync(inScratch('job/src/shop_pipeline/gems'))).toEqual(['__init__.py', 'large.py', 'orders.py']);
  expect(statSync(untouched).mtimeMs).toBe(mtimeMs);

  expect((await exportGems([large(30)], '--out', 'job', '--notebook')).stdout).toContain('created shop_pipeline.ipynb');
  const again = await gemline(['export', 'shop.pipeline.json', '--lang', 'python', '--out', '.'], {
    cwd: inScratch('job'),
  });
  expect(again.stdout).toBe('Nothing changed.\n');
});

test("a user's file is overwritten only with --force", async () => {
  mkdirSync(inScratch('job'));
  writeFileSync(inScratch('job/README.md'), 'Mine');
  expect(await exportGems([], '--out', 'job')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('README.md was not written by an export'),
  });
  expect(existsSync(inScratch('job/src'))).toBe(false);
  expect((await exportGems([], '--out', 'job', '--force')).stdout).toContain('overwrote README.md');
  expect(readFileSync(inScratch('job/README.md'), 'utf8')).toContain('spark-submit');
});

test('verify and install-spark say what is missing', async () => {
  await exportGems([]);
  const run = (args: string[], env: NodeJS.ProcessEnv): Promise<Finished> =>
    gemline(args, { cwd: scratch.path, env: { GEMLINE_SPARK_DIR: inScratch('sparks'), ...env } });
  const saying = (text: string): object => ({ status: 1, stderr: expect.stringContaining(text) });
  expect(await run(['verify', 'shop.pipeline.json'], {})).toMatchObject(saying('Run: gemline install-spark'));
  expect(await run(['install-spark'], { JAVA_HOME: scratch.path })).toMatchObject(saying('Spark needs Java 17'));
  mkdirSync(inScratch('bin'));
  writeFileSync(inScratch('bin/java'), `#!/bin/sh\necho 'openjdk version "1.8.0"' >&2\n`, { mode: 0o755 });
  expect(await run(['install-spark'], { JAVA_HOME: scratch.path })).toMatchObject(saying('is Java 8'));
  expect(await run(['install-spark'], { GEMLINE_PYTHON: inScratch('none') })).toMatchObject(
    saying('Spark needs Python 3.10'),
  );
});
