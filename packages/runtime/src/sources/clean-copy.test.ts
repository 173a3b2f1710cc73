import type { SourceConfig } from '@gemline/gems';
import { expect, it } from 'vitest';
import { memoryFiles } from './files/file-access';
import { copyInMemory } from './testing/copy-in-memory';
import { ORDERS_PARQUET } from './testing/parquet-files';
import { previewSource, sourcePipeline } from './testing/preview-file';

async function copyOf(files: Record<string, string>, given: Partial<SourceConfig>) {
  const pipeline = sourcePipeline(given);
  const { files: copies, config } = await copyInMemory(memoryFiles(files), pipeline);
  const [original, copy] = [
    await previewSource(memoryFiles(files), pipeline),
    await previewSource(copies, sourcePipeline(config)),
  ];
  return { path: config.path, original, copy };
}

it.each([
  ['in/may/_a.csv', 'in/may/a.clean.csv'],
  ['in/may/', 'in/may.clean.csv'],
  ['in/*/_a.csv', 'in/a.clean.csv'],
  ['in/m?y/b*.csv', 'in/my-b.clean.csv'],
  ['in/may/*.csv', 'in/may/all.clean.csv'],
])('saves the copy of %s as %s', async (path, expected) => {
  const files = { 'in/may/_a.csv': 'n\n1\n', 'in/may/b.csv': 'n\n2\n' };
  expect((await copyOf(files, { path })).path).toBe(expected);
});

it.each<[string, string, SourceConfig['options']]>([
  ['empty rows that are kept', 'a,b\n1,x\n,\n', { skipEmptyRows: false }],
  ['empty rows of one column that are kept', 'a\n1\n""\n', { skipEmptyRows: false }],
  ['a row with an empty cell too many, which is skipped', 'a,b\n1,x\n2,y,\n', { mode: 'DROPMALFORMED' }],
])('gives the same rows from the copy of a file with %s', async (_, content, options) => {
  const { original, copy } = await copyOf({ '_a.csv': content }, { path: '_a.csv', options });
  expect(original.rows).toBeDefined();
  expect(copy.rows).toEqual(original.rows);
});

it('copies partition folders to one file that has their columns', async () => {
  const { path, copy } = await copyOf({ 'd/k=1/a.csv': 'n\n7\n', 'd/k=2/a.csv': 'n\n8\n' }, { path: 'd' });
  expect([path, copy.columns, copy.rows]).toEqual([
    'd.clean.jsonl',
    'n int, k int',
    [
      ['7', '1'],
      ['8', '2'],
    ],
  ]);
});

it.each<[string, Partial<SourceConfig>]>([
  ['cannot hold fees, of type map<int,string>', { path: '_a.parquet' }],
  ['A copy of the sample would not help', { path: 's3a://bucket/a.parquet', samplePath: '_a.parquet' }],
  ['cannot be read as int', { path: 'd', schema: [{ name: 'n', type: 'int' }] }],
])('refuses a copy that would mislead: %s', async (cause, config) => {
  const files = memoryFiles({ 'd/k=1/a.csv': 'n\nx\n', '_a.parquet': ORDERS_PARQUET });
  await expect(copyInMemory(files, sourcePipeline(config))).rejects.toThrow(cause);
});
