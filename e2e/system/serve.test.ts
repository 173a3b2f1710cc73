import Sqlite from 'libsql';
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { callApi } from '../support/api';
import { DIST, gemline, scratchFolder, type ScratchFolder } from '../support/cli';
import { startServer } from '../support/server';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

let folder: ScratchFolder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => folder.remove());

const databaseFile = () => path.join(folder.path, '.gemline/gemline.db');

function useDatabase(fixture: string) {
  mkdirSync(path.dirname(databaseFile()));
  cpSync(path.join(FIXTURES, 'databases', fixture), databaseFile());
}

test('it serves the app at any address of a page, and only on loopback', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const page = await fetch(`${server.url}/pipelines/some-id`);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  const script = /<script[^>]* src="([^"]+)"/.exec(await page.text())![1];
  expect((await fetch(server.url + script)).headers.get('content-type')).toContain('javascript');
  expect((await fetch(`${server.url}/assets/missing.js`)).status).toBe(404);
  expect((await callApi(server, 'GET', '/missing')).json.error.code).toBe('not-found');
});

test('a port or a workspace that is in use is named, and the first server goes on', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  expect(await gemline(['serve', '--port', String(server.port), '--dir', folder.path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${server.port} is in use`),
  });
  expect(await gemline(['serve', '--port', '0', '--dir', server.dir])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`already serving ${server.dir}`),
  });
  expect(await callApi(server, 'GET', '/pipelines')).toEqual({ status: 200, json: [] });
});

test('GEMLINE_TOKEN is asked for, and is not printed', async () => {
  const token = 'a-token-of-enough-length';
  const server = await startServer({ env: { GEMLINE_TOKEN: token } });
  onTestFinished(server.stop);
  expect((await callApi(server, 'GET', '/info')).status).toBe(401);
  expect((await fetch(`${server.url}/api/info`, { headers: { Authorization: `Bearer ${token}` } })).status).toBe(200);
  expect(server.output()).not.toContain(token);
});

test.each(readdirSync(path.join(FIXTURES, 'databases')))(
  'the database %s opens with its history and trash',
  async (fixture) => {
    useDatabase(fixture);
    const server = await startServer({ dir: folder.path });
    onTestFinished(server.stop);
    const [{ id }] = (await callApi(server, 'GET', '/pipelines')).json;
    const { revision, pipeline } = (await callApi(server, 'GET', `/pipelines/${id}`)).json;
    expect(pipeline).toMatchObject({ name: 'renamed', gems: [{ type: 'Table' }, { type: 'WindowFunction' }, {}, {}] });
    expect((await callApi(server, 'GET', `/pipelines/${id}/versions/1`)).json.name).toBe('version_1');
    expect((await callApi(server, 'GET', '/trash')).json).toMatchObject([{ name: 'renamed copy' }]);
    expect(
      (await callApi(server, 'PUT', `/pipelines/${id}`, { revision, pipeline: { ...pipeline, gems: [] } })).status,
    ).toBe(200);

    const isCurrent =
      readdirSync(path.join(DIST, 'migrations'))
        .filter((name) => /^\d/.test(name))
        .sort()
        .at(-1) === path.parse(fixture).name;
    const copies = readdirSync(path.dirname(databaseFile())).filter((name) => name.startsWith('gemline.db.before-'));
    expect(copies).toHaveLength(isCurrent ? 0 : 1);
  },
);

test('a database from a newer Gemline is refused, and left untouched', async () => {
  useDatabase(readdirSync(path.join(FIXTURES, 'databases'))[0]);
  const database = new Sqlite(databaseFile());
  database.exec(
    "INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '29990101000000_later')",
  );
  database.close();
  const before = readFileSync(databaseFile());

  const { status, stderr } = await gemline(['serve', '--port', '0', '--dir', folder.path]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .* is from a newer Gemline/)]);
  expect(readFileSync(databaseFile()).equals(before)).toBe(true);
});
