// `gemline run`, each time in a Spark of its own, as a user would start it.
import { gem, pipelineOf, table } from '@gemline/gems/testing';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { gemline, scratchFolder } from '../support/cli';

const folder = scratchFolder();
afterAll(folder.remove);

function run(gems: Parameters<typeof pipelineOf>[0], ...flags: string[]) {
  writeFileSync(path.join(folder.path, 'job.pipeline.json'), JSON.stringify(pipelineOf(gems)));
  // These jobs are too short for the optimizing compiler to pay.
  const env = { JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1' };
  return gemline(['run', 'job.pipeline.json', ...flags], { cwd: folder.path, env });
}

function csvRows(name: string) {
  const parts = readdirSync(path.join(folder.path, name)).filter((file) => file.endsWith('.csv'));
  const texts = parts.map((part) => readFileSync(path.join(folder.path, name, part), 'utf8'));
  return texts.flatMap((text) => text.trim().split('\n').slice(1)).sort();
}

test('a catalog table and a Delta table outlast their run, with no Spark setting', async () => {
  const first = await run([
    table('orders', { id: 'int' }, [[1], [2]]),
    gem('to_table', 'Target', ['orders'], { format: 'table', path: 'orders', mode: 'overwrite' }),
    gem('to_delta', 'Target', ['orders'], { format: 'delta', path: 'lake', mode: 'overwrite' }),
  ]);
  expect(first.status, first.stderr).toBe(0);

  const schema = [{ name: 'id', type: 'int' }];
  const second = await run(
    [
      gem('from_table', 'Source', [], { format: 'table', path: 'orders', schema }),
      gem('from_delta', 'Source', [], { format: 'delta', path: 'lake', schema }),
      gem('both', 'SetOperation', ['from_table', 'from_delta'], { operation: 'union' }),
      gem('copy', 'Target', ['both'], { format: 'csv', path: 'copy' }),
    ],
    ...['--lang', 'scala'],
  );
  expect(second.status, second.stderr).toBe(0);
  expect(csvRows('copy')).toEqual(['1', '1', '2', '2']);
});
