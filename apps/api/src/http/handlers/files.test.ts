import { once } from 'node:events';
import fs, { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { SERVER_LIMITS } from '../../limits';
import { lowerLimit } from '../../testing/lower-limit';
import { fileRoute, pipelineFile, startTestApi, type TestApi } from '../../testing/test-api';

const UPLOAD_LIMIT = 2 ** 20;

let api: TestApi;
beforeAll(async () => void (api = await startTestApi({ uploadBytes: UPLOAD_LIMIT })));
afterAll(() => api.close());

const upload = (file: string, content: string, more = {}) =>
  api.call('PUT', fileRoute('/content', file, more), content);
const read = async (file: string, more = {}) => (await api.call('GET', fileRoute('/content', file, more))).text;
const stat = async (file: string) => (await api.call('GET', fileRoute('/stat', file))).json.file;
const listed = async () => (await api.call('GET', '/api/files')).json.files.map((file: { path: string }) => file.path);
const scratch = () => readdirSync(path.join(api.dir, '.gemline/scratch'));

function startUpload(file: string) {
  const route = fileRoute('/content', file, { ifExists: 'replace' });
  const partial = request(api.server.url + route, { method: 'PUT', headers: { 'Content-Length': 1000 } });
  partial.on('error', () => {}).write('half');
  return partial;
}

describe('uploads', () => {
  test('a file is read back whole or by range', async () => {
    expect(await upload('a/digits.csv', '0123456789')).toMatchObject({
      status: 201,
      json: { path: 'a/digits.csv', size: 10 },
    });
    expect(await read('a/digits.csv')).toBe('0123456789');
    expect(await read('./a/digits.csv', { start: 2, end: 5 })).toBe('234');
    expect(await read('a/digits.csv', { start: 8, end: 99 })).toBe('89');
    expect(await read('a/digits.csv', { start: 99 })).toBe('');
    expect(await stat('a/nothing.csv')).toBeUndefined();
  });

  test('a taken name is replaced only on request, which changes its version', async () => {
    const { version } = (await upload('orders.csv.gz', 'one')).json;
    expect((await upload('orders.csv.gz', 'one')).json).toMatchObject({ path: 'orders.csv.gz', version });
    expect((await upload('orders.csv.gz', 'two')).json.path).toBe('orders_2.csv.gz');
    expect((await upload('orders.csv.gz', 'two', { ifExists: 'refuse' })).json.error.code).toBe('file-exists');
    expect(await read('orders.csv.gz')).toBe('one');
    expect((await upload('orders.csv.gz', 'new', { ifExists: 'replace' })).json.version).not.toBe(version);
    expect(await read('orders.csv.gz')).toBe('new');
  });

  test('uploads of one name at once all arrive', async () => {
    const contents = Array.from({ length: 8 }, (_, index) => `content ${index}`);
    const answers = await Promise.all(contents.map((content) => upload('race.csv', content)));
    expect(await Promise.all(answers.map(({ json }) => read(json.path)))).toEqual(contents);
  });

  test('a folder that is another disk, such as a mounted volume, takes uploads too', async () => {
    const { renameSync } = fs;
    const rename = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (path.dirname(String(from)) === path.dirname(String(to))) return renameSync(from, to);
      throw Object.assign(new Error('EXDEV: cross-device link not permitted'), { code: 'EXDEV' });
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      rename.mockRestore();
      syncBuiltinESMExports();
    });
    expect((await upload('volume/a.csv', 'rows')).status).toBe(201);
    expect(rename.mock.results.map(({ type }) => type)).toEqual(['throw', 'return']);
    expect(await read('volume/a.csv')).toBe('rows');
    expect([readdirSync(path.join(api.dir, 'volume')), scratch()]).toEqual([['a.csv'], []]);
  });

  test('an interrupted upload leaves the old file, and no part of the new', async () => {
    await upload('kept.csv', 'old');
    const partial = startUpload('kept.csv');
    await vi.waitFor(() => expect(scratch()).toHaveLength(1), 30_000);
    partial.destroy();
    await vi.waitFor(() => expect(scratch()).toEqual([]), 30_000);
    expect(await read('kept.csv')).toBe('old');
  });

  test('one that stalls is given up', async () => {
    lowerLimit(SERVER_LIMITS, 'stallSeconds', 0.05);
    expect(await once(startUpload('stalled.csv'), 'error')).toMatchObject([{ code: 'ECONNRESET' }]);
    await vi.waitFor(() => expect(scratch()).toEqual([]), 30_000);
    expect(await stat('stalled.csv')).toBeUndefined();
  });

  test.each([{}, { 'Transfer-Encoding': 'chunked' }])(
    'one past the limit is refused by name, with %j',
    async (headers) => {
      const { status, json } = await api.call(
        'PUT',
        fileRoute('/content', 'big.csv'),
        'x'.repeat(UPLOAD_LIMIT + 1),
        headers,
      );
      expect([status, json.error.message]).toEqual([413, expect.stringContaining('limit for an upload is 1 MiB')]);
      expect([await stat('big.csv'), scratch()]).toEqual([undefined, []]);
    },
  );

  test('an awkward name stays a name, and a file is never served as a page', async () => {
    const name = '=SUM(1) "q" `id` ${x} {{y}} <b>\r\né漢😀.html';
    expect((await upload(name, '<script>alert(1)</script>')).json.path).toBe(name);
    expect(await listed()).toContain(name);
    const { status, headers } = await api.call('GET', fileRoute('/content', name));
    expect([status, headers['content-type']]).toEqual([200, 'application/octet-stream']);
    expect(headers['content-disposition']).toMatch(/^attachment;/);
  });
});

describe('folders and deleting', () => {
  test('a folder of parts is one entry, whose version follows its parts', async () => {
    await upload('out/sales/year=2024/part-00000.parquet', 'abc');
    await upload('out/sales/_SUCCESS', '');
    const before = await stat('out/sales');
    expect(before).toMatchObject({ kind: 'folder', size: 3 });
    expect((await listed()).filter((file: string) => file.startsWith('out'))).toEqual(['out/sales']);
    expect((await api.call('GET', fileRoute('/names', 'out/sales'))).json).toEqual(['_SUCCESS', 'year=2024']);
    await upload('out/sales/year=2024/part-00000.parquet', 'xyz', { ifExists: 'replace' });
    expect((await stat('out/sales')).version).not.toBe(before.version);
  });

  test('a list that is cut at the limit says so', async () => {
    await Promise.all(['1.csv', '2.csv', '3.csv'].map((name) => upload(name, '')));
    expect((await api.call('GET', '/api/files')).json.truncated).toBe(false);
    lowerLimit(SERVER_LIMITS, 'listedEntries', 2);
    expect((await api.call('GET', '/api/files')).json).toMatchObject({ files: [{}, {}], truncated: true });
  });

  test("a folder's size counts no more entries than the limit", async () => {
    await Promise.all([1, 2, 3].map((part) => upload(`many/${part}.csv`, 'x')));
    expect((await stat('many')).size).toBe(3);
    lowerLimit(SERVER_LIMITS, 'listedEntries', 3);
    // The folder itself is one of them.
    expect((await stat('many')).size).toBe(2);
  });

  test('a file that a pipeline reads is deleted only by force', async () => {
    await upload('data/used.csv', 'a');
    const source = { id: 'in', type: 'Source', config: { format: 'csv', path: './data/used.csv' } };
    await api.call('POST', '/api/pipelines', { pipeline: pipelineFile('reader', [source]) });
    expect((await api.call('GET', fileRoute('/used-by', 'data/used.csv'))).json).toMatchObject([{ name: 'reader' }]);
    for (const file of ['data/used.csv', 'data']) {
      expect((await api.call('DELETE', fileRoute('', file))).json.error).toMatchObject({
        code: 'file-in-use',
        usedBy: [{ name: 'reader' }],
      });
    }
    expect((await api.call('DELETE', fileRoute('', 'data/used.csv', { force: 'true' }))).status).toBe(204);
    expect(await stat('data/used.csv')).toBeUndefined();
  });
});

describe('the edge of the workspace', () => {
  const secret = () => path.join(api.outside, 'private/secret.csv');
  beforeAll(() => {
    mkdirSync(path.dirname(secret()));
    writeFileSync(secret(), 'secret');
    const links = {
      'to-file.csv': secret(),
      'to-folder': '../private',
      'to-state': '.gemline',
      'to-nothing': '../created.csv',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(api.dir, name));
  });

  test.each([
    '../private/secret.csv',
    'a/../../private/secret.csv',
    'ABSOLUTE',
    'file://ABSOLUTE',
    'SERVER/api/info',
    'to-file.csv',
    'to-folder/secret.csv',
    'to-folder/new/new.csv',
    'to-nothing',
    'to-state/gemline.db',
    '.gemline/gemline.db',
  ])('%s is out of reach', async (spelled) => {
    const file = spelled.replace('ABSOLUTE', secret()).replace('SERVER', api.server.url);
    const answers = await Promise.all([
      ...['/stat', '/names', '/content', '/used-by'].map((route) => api.call('GET', fileRoute(route, file))),
      upload(file, 'overwritten', { ifExists: 'replace' }),
      api.call('DELETE', fileRoute('', file, { force: 'true' })),
    ]);
    expect(answers.map(({ json }) => json.error.code)).toEqual(answers.map(() => 'outside-workspace'));
    expect(readFileSync(secret(), 'utf8')).toBe('secret');
    expect(
      readdirSync(api.outside, { recursive: true }).filter((name) => /^(created|private\/new)/.test(String(name))),
    ).toEqual([]);
  });

  test('links that lead outside are not listed, and the workspace itself cannot be deleted', async () => {
    expect((await listed()).filter((file: string) => /^to-|^\./.test(file))).toEqual([]);
    for (const itself of ['.', 'a/..', api.dir]) {
      expect((await api.call('DELETE', fileRoute('', itself, { force: 'true' }))).status).toBe(400);
      expect((await upload(itself, 'x', { ifExists: 'replace' })).status).toBe(400);
    }
  });

  test('the workspace itself can be listed, and its hidden files leave no trace', async () => {
    await upload('top.csv', 'a');
    const before = await stat('.');
    expect(before).toMatchObject({ path: '.', kind: 'folder' });
    const names = (await api.call('GET', fileRoute('/names', '.'))).json;
    expect(names).toContain('top.csv');
    expect(names).not.toContain('.gemline');
    await api.call('POST', '/api/pipelines', { pipeline: pipelineFile('changes the database') });
    expect(await stat('.')).toEqual(before);
  });

  test('a link within the workspace is read, and deleting it leaves its target', async () => {
    await upload('real.csv', 'rows');
    symlinkSync('real.csv', path.join(api.dir, 'alias.csv'));
    expect(await read('alias.csv')).toBe('rows');
    await api.call('DELETE', fileRoute('', 'alias.csv'));
    expect(['alias.csv', 'real.csv'].map((name) => existsSync(path.join(api.dir, name)))).toEqual([false, true]);
  });

  test('a path past the limit, or with a NUL, is refused by name', async () => {
    expect((await upload('a\0.csv', '')).json.error.message).toBe('A path cannot hold a NUL character.');
    expect((await upload('a/'.repeat(513), '')).json.error.message).toMatch(/limit for a path is 1024/);
  });
});
