import { readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FAKE_RUN_WORKER, fileRoute, pipelineFile, startTestApi, type TestApi } from '../testing/test-api';

const FULL = { status: 507, json: { error: { code: 'disk-full', message: expect.stringContaining('disk is full') } } };
const LARGE = 'x'.repeat(100_000);

let api: TestApi;
beforeEach(async () => {
  api = await startTestApi({ runWorker: FAKE_RUN_WORKER, uploadBytes: Number.MAX_SAFE_INTEGER });
});
afterEach(async () => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  await api.close();
});

const pragma = (setting: string) => api.server.database.$queryRawUnsafe(`PRAGMA ${setting}`);

/** SQLite takes a lower cap for the file's present size, and past it fails with SQLITE_FULL as on a full disk. */
const fillDatabase = () => pragma('max_page_count = 1');
const freeDatabase = () => pragma('max_page_count = 1000000');

async function store(pipeline = pipelineFile('kept')) {
  return `/api/pipelines/${(await api.call('POST', '/api/pipelines', { pipeline })).json.id}`;
}

const upload = (content: string, headers?: Record<string, string>) =>
  api.call('PUT', fileRoute('/content', 'kept.csv', { ifExists: 'replace' }), content, headers);

test('SQLITE_FULL refuses a change whole, reading and deleting go on, and saving does once there is room', async () => {
  const route = await store();
  await upload('old');
  const before = (await api.call('GET', route)).json;
  const pipeline = { ...pipelineFile('kept'), description: LARGE };

  await fillDatabase();
  expect(await api.call('PUT', route, { revision: 1, pipeline })).toMatchObject(FULL);
  expect(await api.call('POST', '/api/pipelines', { pipeline })).toMatchObject(FULL);
  expect((await api.call('GET', route)).json).toEqual(before);
  expect((await api.call('GET', '/api/pipelines')).json).toHaveLength(1);
  expect((await api.call('DELETE', fileRoute('', 'kept.csv'))).status).toBe(204);

  await freeDatabase();
  expect((await api.call('PUT', route, { revision: 1, pipeline })).json.revision).toBe(2);
});

test('a database that cannot be written says so, and is not taken for a bug', async () => {
  const route = await store();
  await pragma('query_only = ON');
  expect(await api.call('PATCH', route, { name: 'other' })).toMatchObject({
    status: 403,
    json: { error: { code: 'not-permitted', message: expect.stringContaining('read-only') } },
  });
});

// Some disks take the bytes, and find that they have no room only when they are flushed.
test.each(['writeFile', 'sync'] as const)('ENOSPC from %s keeps the old file and leaves no part', async (method) => {
  await upload('old');
  const handle = await open(path.join(api.dir, 'kept.csv'));
  await handle.close();
  const noSpace = Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
  const failing = vi.spyOn(Object.getPrototypeOf(handle), method).mockRejectedValue(noSpace);

  expect(await upload(LARGE)).toMatchObject(FULL);
  expect((await api.call('GET', fileRoute('/content', 'kept.csv'))).text).toBe('old');
  expect(readdirSync(path.join(api.dir, '.gemline/scratch'))).toEqual([]);

  failing.mockRestore();
  expect((await upload('new')).status).toBe(201);
});

test('an upload that is announced as larger than the free space is refused before it is sent', async () => {
  expect(await upload('', { 'Content-Length': String(2 ** 52), Connection: 'close' })).toMatchObject(FULL);
});

const PATIENCE = { timeout: 30_000 };
const runsOf = async (route: string) => (await api.call('GET', `${route}/runs`)).json;

const RUNNABLE = {
  ...pipelineFile('fine', [{ id: 'rows', type: 'Table', config: { columns: [{ name: 'n', type: 'int' }] } }]),
  parameters: [{ name: 'logged', default: LARGE }],
};

test('a run whose outcome finds no room still ends, with its log', async () => {
  const route = await store(RUNNABLE);
  await fillDatabase();
  const { id } = (await api.call('POST', `${route}/runs`, { kind: 'verify' })).json;
  await expect.poll(() => runsOf(route), PATIENCE).toMatchObject([{ status: 'succeeded' }]);
  expect((await api.call('GET', `/api/runs/${id}`)).json.log).toContain(LARGE);
});

test('a run that cannot make its scratch folder is not left running', async () => {
  const route = await store(RUNNABLE);
  vi.stubEnv('TMPDIR', path.join(api.outside, 'missing'));
  await api.call('POST', `${route}/runs`, { kind: 'verify' });
  await expect
    .poll(() => runsOf(route), PATIENCE)
    .toMatchObject([{ status: 'failed', failure: { message: expect.stringMatching(/could not start.*missing/) } }]);
});
