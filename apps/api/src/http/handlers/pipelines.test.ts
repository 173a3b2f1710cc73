import { PIPELINE_LIMITS } from '@gemline/gems';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { storedPipelineSchema } from '../../contract/pipelines';
import { SERVER_LIMITS } from '../../limits';
import { PipelineStore } from '../../store/pipeline-store';
import { pipelineFile, startTestApi, type TestApi } from '../../testing/test-api';

let api: TestApi;
beforeAll(async () => void (api = await startTestApi()));
afterAll(() => api.close());

const filter = (id: string) => ({ id, type: 'Filter', inputs: [], config: { condition: '' } });

async function create(name: string, gems: object[] = []) {
  const { status, json } = await api.call('POST', '/api/pipelines', { pipeline: pipelineFile(name, gems) });
  expect(status).toBe(201);
  const stored = storedPipelineSchema.parse(json);
  const route = `/api/pipelines/${stored.id}`;
  return {
    ...stored,
    route,
    read: async (part = '') => (await api.call('GET', route + part)).json,
    save: (revision: number, next: object[]) =>
      api.call('PUT', route, { revision, pipeline: pipelineFile(name, next) }),
  };
}

const namesIn = async (route: string) => (await api.call('GET', route)).json.map(({ name }: { name: string }) => name);

describe('saving', () => {
  test('a half-finished pipeline is saved under the next revision', async () => {
    const { save, read } = await create('unfinished');
    expect((await save(1, [filter('a')])).json).toMatchObject({ revision: 2, gemCount: 1 });
    expect((await read()).pipeline.gems).toEqual([filter('a')]);
  });

  test('the later of two edits is refused, and is told what is stored', async () => {
    const { save, read } = await create('two tabs');
    await save(1, [filter('first')]);
    const refused = await save(1, [filter('second')]);
    expect(refused.status).toBe(409);
    expect(refused.json.error).toMatchObject({ code: 'conflict', current: await read() });
    expect((await read()).pipeline.gems).toEqual([filter('first')]);
    expect((await save(2, [filter('second')])).json.revision).toBe(3);
  });

  test('a save that is sent again is no conflict, and no new revision', async () => {
    const { save } = await create('retry');
    await save(1, [filter('a')]);
    expect(await save(1, [filter('a')])).toMatchObject({ status: 200, json: { revision: 2 } });
  });

  test('a stored pipeline from a newer Gemline is neither opened nor saved over', async () => {
    const { id, save, read } = await create('later');
    const stored = { where: { pipelineId: id }, data: { content: '{"version": 99}' } };
    await api.server.database.version.updateMany(stored);
    const refused = { error: { code: 'invalid-pipeline', message: expect.stringContaining('newer Gemline') } };
    expect([await read(), (await save(1, [])).json]).toEqual([refused, refused]);
    expect(await api.server.database.version.findMany({ where: stored.where })).toMatchObject([stored.data]);
  });

  test("a bug's details go to the server's log, and not into the answer", async () => {
    onTestFinished(() => void vi.restoreAllMocks());
    const bug = new TypeError('private details');
    vi.spyOn(PipelineStore.prototype, 'list').mockRejectedValue(bug);
    const log = vi.spyOn(console, 'error').mockReturnValue();
    const { status, text } = await api.call('GET', '/api/pipelines');
    expect([status, text]).toEqual([500, expect.not.stringContaining('private')]);
    expect(log).toHaveBeenCalledWith('GET /api/pipelines failed:', bug);
  });

  test('renaming changes the file, and copies get free names', async () => {
    const { route, read } = await create('old name');
    await api.call('PATCH', route, { name: ' orders ' });
    expect(await read()).toMatchObject({ name: 'orders', revision: 2, pipeline: { name: 'orders' } });
    await api.call('POST', `${route}/duplicate`);
    await api.call('POST', `${route}/duplicate`);
    expect(await namesIn('/api/pipelines')).toEqual(expect.arrayContaining(['orders', 'orders copy', 'orders copy 2']));
  });
});

describe('files', () => {
  test('an imported file downloads with the keys that Gemline does not know', async () => {
    const file = { ...pipelineFile('imported', [filter('a')]), owner: { team: 'billing' } };
    const { json } = await api.call('POST', '/api/pipelines/import', `\uFEFF${JSON.stringify(file)}`);
    const download = await api.call('GET', `/api/pipelines/${json.id}/download`);
    expect(download.json).toEqual(file);
    expect(download.headers['content-disposition']).toMatch(/^attachment; filename="?imported\.pipeline\.json"?$/);
  });

  test.each([
    ['../../etc/"x"\r\nSet-Cookie: a=b', 'etc_x_Set-Cookie_a_b'],
    ['=SUM(A1) `id` ${x} {{y}} </script>', 'SUM_A1_id_x_y_script'],
    ['\0\uD800', 'untitled'],
    ['--help', 'help'],
  ])('the name %j stays text', async (name, stem) => {
    const { route, read } = await create(name);
    expect((await read()).pipeline.name).toBe(name);
    expect(await namesIn('/api/pipelines')).toContain(name);
    const { headers } = await api.call('GET', `${route}/download`);
    expect(headers['content-disposition']?.replaceAll('"', '')).toBe(`attachment; filename=${stem}.pipeline.json`);
    expect(headers['set-cookie']).toBeUndefined();
  });

  const nested = (depth: number) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
  test.each([
    ['a newer version', { version: 2, name: 'x' }, 'invalid-pipeline', /newer Gemline/],
    ['a gem without a type', pipelineFile('x', [{ id: 'a' }]), 'invalid-pipeline', /gems\[0\]\.type/],
    [
      'too many gems',
      pipelineFile('x', Array(PIPELINE_LIMITS.gems + 1).fill(filter('a'))),
      'invalid-pipeline',
      /limit is 2000/,
    ],
    ['deep nesting', { ...pipelineFile('x'), extra: nested(SERVER_LIMITS.bodyNesting) }, 'too-large', /100 levels/],
    ['too many bytes', pipelineFile('x'.repeat(SERVER_LIMITS.bodyBytes)), 'too-large', /32 MiB/],
  ])('%s is refused by name, imported or saved', async (_what, pipeline, code, message) => {
    const { route, read } = await create('target');
    const error = { code, message: expect.stringMatching(message) };
    expect((await api.call('POST', '/api/pipelines/import', pipeline)).json).toEqual({ error });
    expect((await api.call('PUT', route, { revision: 1, pipeline })).json).toEqual({ error });
    expect((await read()).revision).toBe(1);
  });

  test('a gem that cannot be read is stored and served as it came, and keeps the pipeline from running', async () => {
    const odd = { id: 'a', type: 'Nope', inputs: [], config: { days: [7] } };
    const { json: stored } = await api.call('POST', '/api/pipelines/import', pipelineFile('odd', [odd]));
    const route = `/api/pipelines/${stored.id}`;
    const stale = await api.call('PUT', route, { revision: 7, pipeline: pipelineFile('other') });
    const served = [stored, (await api.call('GET', route)).json, stale.json.error.current];
    expect(served.map(({ pipeline }) => pipeline.gems)).toEqual([[odd], [odd], [odd]]);
    expect((await api.call('GET', `${route}/download`)).json.gems).toEqual([odd]);
    expect(JSON.stringify((await api.call('POST', `${route}/runs`, { kind: 'verify' })).json.error)).toContain('Nope');
  });

  test('a compressed request counts by its decompressed size', async () => {
    const body = gzipSync(' '.repeat(SERVER_LIMITS.bodyBytes + 1), { level: 1 });
    const { json } = await api.call('POST', '/api/pipelines', body, { 'Content-Encoding': 'gzip' });
    expect(json.error).toEqual({ code: 'too-large', message: expect.stringContaining('32 MiB') });
  });

  test('a pipeline that spells out a secret opens whole, with a variable in its place', async () => {
    const config = { format: 'jdbc', path: 'orders', options: { url: 'jdbc:mysql://etl:hunter2@db/shop' } };
    const { read } = await create('secret', [{ id: 'in', type: 'Source', config }]);
    const options = { url: 'jdbc:mysql://etl:${env:IN_SECRET}@db/shop' };
    expect((await read()).pipeline.gems[0].config).toEqual({ ...config, options });
  });

  test('a pipeline whose indented file could not be imported again is refused', async () => {
    const extra = Array(2_500).fill(nested(90));
    const { json } = await api.call('POST', '/api/pipelines', { pipeline: { ...pipelineFile('x'), extra } });
    expect(json.error).toMatchObject({ code: 'too-large', message: expect.stringMatching(/pipeline file is 32 MiB/) });
  });
});

describe('history and trash', () => {
  test('restoring a version adds one, and keeps the one that it replaces', async () => {
    const { route, save, read } = await create('history', [filter('old')]);
    await save(1, [filter('new')]);
    const { json } = await api.call('POST', `${route}/versions/1/restore`);
    expect(json).toMatchObject({ revision: 3, pipeline: { gems: [filter('old')] } });
    expect(await read('/versions')).toMatchObject([{ revision: 3, restoredFrom: 1 }, { revision: 2 }, { revision: 1 }]);
    expect((await read('/versions/2')).pipeline.gems).toEqual([filter('new')]);
    expect((await read('/versions/9')).error.code).toBe('not-found');
  });

  test('autosaves are thinned, and the version from before gems were removed stays', async () => {
    const { save, read } = await create('busy');
    await save(1, [filter('a'), filter('precious')]);
    for (let revision = 2; revision < 40; revision++) await save(revision, [filter(`a${revision}`)]);
    expect((await read('/versions')).length).toBeLessThan(30);
    expect((await read('/versions/2')).pipeline.gems).toContainEqual(filter('precious'));
  });

  test('a deleted pipeline waits in the trash with its history, until it is deleted there', async () => {
    const { id, route, save, read } = await create('doomed');
    await save(1, [filter('a')]);
    expect((await api.call('DELETE', `/api/trash/${id}`)).status).toBe(404);
    expect((await api.call('DELETE', route)).status).toBe(204);
    expect(await namesIn('/api/pipelines')).not.toContain('doomed');
    expect(await namesIn('/api/trash')).toEqual(['doomed']);
    expect(await save(2, [])).toMatchObject({ status: 410, json: { error: { code: 'in-trash' } } });

    await api.call('POST', `/api/trash/${id}/restore`);
    expect(await read('/versions')).toHaveLength(2);

    await api.call('DELETE', route);
    await api.call('DELETE', `/api/trash/${id}`);
    expect(await namesIn('/api/trash')).toEqual([]);
    expect((await read()).error.code).toBe('not-found');
  });
});
