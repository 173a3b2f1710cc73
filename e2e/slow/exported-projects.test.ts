import { LANGUAGES, type Language } from '@gemline/codegen';
import type { SparkVersion } from '@gemline/expr';
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { installSpark } from '../../apps/api/src/spark';
import { runProgram, scratchFolder, type Finished } from '../support/cli';
import { ALL_CASES } from '../support/export/all-cases';
import { PROJECT_CASE } from '../support/export/project-case';
import { complaints, runTool } from '../support/export/python-tools';
import { EXAMPLES_FOLDER } from '../support/export/shipped-examples';
import { forSpark, previewOf, writeProject } from '../support/export/write-exports';
import { mismatches, sharedJudge } from '../support/spark';

const VERSIONS: readonly SparkVersion[] = ['4', '3.5'];
const scratch = scratchFolder();
afterAll(scratch.remove);

/** Runs shell lines as a user would who has activated this Spark's virtual environment. */
function runLines(lines: string, cwd: string, version: SparkVersion): Promise<Finished> {
  const { python, environment } = installSpark(version);
  return runProgram('sh', ['-ec', lines], {
    cwd,
    env: { ...environment, PATH: [path.dirname(python), process.env.PATH].join(path.delimiter) },
  });
}

async function exported(language: Language, version: SparkVersion): Promise<string> {
  const folder = path.join(scratch.path, `${language}-${version}`);
  await writeProject(forSpark(PROJECT_CASE, version), language, folder);
  copyFileSync(path.join(EXAMPLES_FOLDER, 'orders.csv'), path.join(folder, 'orders.csv'));
  return folder;
}

describe.each(VERSIONS)('on Spark %s', (version) => {
  test('the Python project passes its tests, and fails one when a gem is changed', async () => {
    const folder = await exported('python', version);
    const module = path.join(folder, 'src/early_orders_pipeline/gems/rank.py');
    expect((await runTool('pytest', ['-q'], folder, version)).stdout).toContain('5 passed');
    const original = readFileSync(module, 'utf8');
    writeFileSync(module, original.replace('F.sum(', 'F.max('));
    expect((await runTool('pytest', ['-q', 'tests/test_rank.py'], folder, version)).stdout).toContain('1 failed');
    writeFileSync(module, original);
  });

  test.each(LANGUAGES)(
    'the commands in the README of the %s project build it and write the Target',
    async (language) => {
      const folder = await exported(language, version);
      const [, commands] = /```sh\n([^`]*)\n```/.exec(readFileSync(path.join(folder, 'README.md'), 'utf8'))!;
      const result = await runLines(`${commands} --last 1`, folder, version);
      expect(complaints(result)).toBe('');
      if (language === 'scala') {
        expect(result.stdout).toContain('Tests: succeeded 4, failed 0');
        expect(result.stdout).not.toMatch(/\.scala:\d+: warning/);
      }

      const output = path.join(folder, 'out/first_1');
      const parts = readdirSync(output).filter((name) => name.endsWith('.json'));
      const rows = parts.flatMap((name) => readFileSync(path.join(output, name), 'utf8').match(/.+/g) ?? []);
      const { results } = await previewOf({ ...PROJECT_CASE, parameters: [{ name: 'last', type: 'int', default: 1 }] });
      expect(rows).toHaveLength(results.get('test.early')!.table.rowCount);
    },
  );
});

test.each(LANGUAGES)('%s for Spark 3.5 gives the previewed rows there', async (language) => {
  const cases = Object.entries(ALL_CASES).map(([name, pipeline]) => [
    name,
    { pipeline: forSpark(pipeline, '3.5'), folder: EXAMPLES_FOLDER },
  ]);
  expect(await mismatches(Object.fromEntries(cases), { language, judge: sharedJudge('3.5') })).toEqual([]);
});
