import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Header } from 'tar';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { callApi } from '../support/api';
import { gemline, scratchFolder } from '../support/cli';
import { startServer, type TestServer } from '../support/server';

const folder = scratchFolder();
const at = (name: string) => path.join(folder.path, name);
const run = (...args: string[]) => gemline(args, { cwd: folder.path });
const FILES = { '@odd "name" é.csv': 'a', [`${'deep/'.repeat(30)}part-0.csv`]: 'b', 'same.csv': '0'.repeat(2 ** 23) };

let server: TestServer;
let id: string;
beforeAll(async () => {
  server = await startServer({ dir: at('workspace') });
  id = (await callApi(server, 'POST', '/examples/customer-order-ranking/open')).json.id;
  await callApi(server, 'PATCH', `/pipelines/${id}`, { name: 'renamed' });
  await callApi(
    server,
    'DELETE',
    `/pipelines/${(await callApi(server, 'POST', `/pipelines/${id}/duplicate`)).json.id}`,
  );
  for (const [name, content] of Object.entries(FILES))
    await callApi(server, 'PUT', `/files/content?path=${encodeURIComponent(name)}`, content);
  writeFileSync(at('workspace/.gemline/token'), 'a secret');
  writeFileSync(at(`workspace/.${randomUUID()}.partial`), 'half an upload');
  writeFileSync(at('outside.csv'), 'outside');
  symlinkSync(at('outside.csv'), at('workspace/link.csv'));
  expect(await run('backup', 'saved.tar.gz')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Left out link.csv'),
  });
});
afterAll(() => server.stop().then(folder.remove));

test.each(['saved.tar.gz', 'workspace/inside.tar.gz'])(
  '%s, of a running server, restores pipelines, history, trash and files',
  async (archive) => {
    if (archive.startsWith('workspace')) await run('backup', archive);
    const dir = at(`from ${path.basename(archive)}`);
    expect(await run('restore', archive, '--dir', dir)).toMatchObject({ status: 0, stderr: '' });
    expect(readdirSync(path.join(dir, '.gemline'))).toEqual(['gemline.db']);
    expect(statSync(path.join(dir, '.gemline')).mode & 0o777).toBe(0o700);
    expect(readdirSync(dir).sort()).toEqual(['.gemline', '@odd "name" é.csv', 'deep', 'examples', 'same.csv']);
    for (const [name, content] of Object.entries(FILES))
      expect(readFileSync(path.join(dir, name), 'utf8') === content).toBe(true);

    const restored = await startServer({ dir });
    onTestFinished(restored.stop);
    for (const route of ['/pipelines', `/pipelines/${id}`, `/pipelines/${id}/versions`, '/trash']) {
      expect(await callApi(restored, 'GET', route)).toEqual(await callApi(server, 'GET', route));
    }
  },
);

test.each([
  [['backup', 'saved.tar.gz'], /saved\.tar\.gz exists/],
  [['backup', 'other.tar.gz', '--dir', '.'], /not a Gemline workspace/],
  [['backup', 'missing/saved.tar.gz'], /There is no folder missing/],
  [['restore', 'saved.tar.gz'], /workspace is not empty/],
  [['restore', 'missing.tar.gz', '--dir', 'new'], /missing\.tar\.gz: it does not exist/],
])('%j is refused', async (args, message) => {
  expect(await run(...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

function archiveOf(...entries: ConstructorParameters<typeof Header>[0][]): Buffer {
  const blocks = entries.map((entry) => {
    const block = Buffer.alloc(512);
    new Header({ size: 0, mode: 0o644, mtime: new Date(), ...entry }).encode(block);
    return block;
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

test.each([
  ['cut short', () => readFileSync(at('saved.tar.gz')).subarray(0, 3_000)],
  ['no archive', () => Buffer.from('a,b\n'.repeat(500))],
  ['a path that leads outside', () => archiveOf({ path: '../../escaped', type: 'File' })],
  [
    'a link that leads outside',
    () => archiveOf({ path: 'up', type: 'SymbolicLink', linkpath: folder.path }, { path: 'up/escaped', type: 'File' }),
  ],
])('a backup that is %s restores nothing', async (name, content) => {
  writeFileSync(at(`${name}.tar.gz`), content());
  mkdirSync(at(name));
  expect(await run('restore', `${name}.tar.gz`, '--dir', name)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not a Gemline backup/),
  });
  expect(readdirSync(at(name))).toEqual([]);
  expect(readdirSync(folder.path)).not.toContain('escaped');
});
