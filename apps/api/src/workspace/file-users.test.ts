import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fileRoute, pipelineFile, startTestApi, type TestApi } from '../testing/test-api';

/** Each is a pipeline of one Source, named for how it spells its data. */
const READERS = {
  pattern: { path: 'sales/2024-*.csv' },
  'pattern of folders': { path: 'log?/*' },
  "Hadoop's pattern": { path: 'sales/{2023,2024}-0[1-6].csv', samplePath: 'sample.csv' },
  folder: { path: 'logs/' },
  parameter: { path: 'sales/${year}-01.csv' },
  'not previewed': { format: 'orc', path: 'orc' },
  link: { path: 'links/alias.csv' },
  target: { path: 'real.csv' },
  outside: { path: '..' },
  table: { format: 'table', path: 'orc' },
};
const FILES = ['sales/2023-01.csv', 'sales/2024-01.csv', 'sales/notes.txt', 'logs/day=1/part-0.csv', 'orc/part-0.orc'];

let api: TestApi;

async function addReader(name: string, config: object) {
  const file = pipelineFile(name, [{ id: 'in', type: 'Source', config }]);
  await api.call('POST', '/api/pipelines', { pipeline: { ...file, parameters: [{ name: 'year', default: '2023' }] } });
}

async function usersOf(file: string) {
  return (await api.call('GET', fileRoute('/used-by', file))).json.map(({ name }: { name: string }) => name).sort();
}

beforeAll(async () => {
  api = await startTestApi();
  for (const file of [...FILES, 'sample.csv', 'real.csv', 'links/unread.csv'])
    await api.call('PUT', fileRoute('/content', file), 'a');
  symlinkSync('../real.csv', path.join(api.dir, 'links/alias.csv'));
  for (const [name, config] of Object.entries(READERS)) await addReader(name, config);
});
afterAll(() => api.close());

test.each([
  ['sales/2024-01.csv', ["Hadoop's pattern", 'pattern']],
  ['sales/2023-01.csv', ["Hadoop's pattern", 'parameter']],
  ['sales/notes.txt', []],
  ['sales', ["Hadoop's pattern", 'parameter', 'pattern']],
  ['sample.csv', ["Hadoop's pattern"]],
  ['logs/day=1/part-0.csv', ['folder', 'pattern of folders']],
  ['orc', ['not previewed']],
  ['real.csv', ['link', 'target']],
  ['links/alias.csv', ['link']],
  ['links', ['link']],
  ['links/unread.csv', []],
])('%s is read by %j', async (file, names) => {
  expect(await usersOf(file)).toEqual(names);
});

test('a Source that reads the workspace itself reads what is in it, also from the trash', async () => {
  await addReader('everything', { path: '.' });
  const { id } = (await api.call('GET', '/api/pipelines')).json.find(
    ({ name }: { name: string }) => name === 'everything',
  );
  await api.call('DELETE', `/api/pipelines/${id}`);
  expect(await usersOf('sample.csv')).toEqual(["Hadoop's pattern", 'everything']);
});
