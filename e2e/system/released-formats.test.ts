import { FORMAT_VERSION } from '@gemline/gems';
import Sqlite from 'libsql';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { create } from 'tar';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { readMigrations } from '../../prisma/src/migrate';
import { callApi } from '../support/api';
import { DIST, gemline, scratchFolder, type ScratchFolder } from '../support/cli';
import { startServer, type TestServer } from '../support/server';

const fixture = (...steps: string[]) => path.join(fileURLToPath(new URL('fixtures', import.meta.url)), ...steps);
const MIGRATIONS = readMigrations(path.join(DIST, 'migrations'));
const NEWEST = MIGRATIONS.at(-1)!.name;

let folder: ScratchFolder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => folder.remove());

const databaseFile = () => path.join(folder.path, '.gemline/gemline.db');

function useDatabase(migration: string) {
  mkdirSync(path.dirname(databaseFile()));
  cpSync(fixture('databases', `${migration}.db`), databaseFile());
}

/** Serves the folder, and expects what every fixture holds. Gives the route of its pipeline. */
async function serveFixture(): Promise<{ server: TestServer; route: string }> {
  const server = await startServer({ dir: folder.path });
  onTestFinished(server.stop);
  const route = `/pipelines/${(await callApi(server, 'GET', '/pipelines')).json[0].id}`;
  expect((await callApi(server, 'GET', route)).json.pipeline).toMatchObject({
    name: 'renamed',
    gems: [{ type: 'Table' }, { type: 'WindowFunction' }, {}, {}],
  });
  expect((await callApi(server, 'GET', `${route}/versions/1`)).json.name).toBe('version_1');
  expect((await callApi(server, 'GET', '/trash')).json).toMatchObject([{ name: 'renamed copy' }]);
  return { server, route };
}

test.each(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1))(
  'a pipeline file of version %i previews',
  async (version) => {
    const file = fixture('pipelines', `version-${version}.pipeline.json`);
    expect(JSON.parse((await gemline(['preview', file, '--format', 'json'])).stdout)).toMatchObject({
      rows: [
        ['1', '10.00'],
        ['2', '12.50'],
        ['3', '4.00'],
        ['1', null],
      ],
      diagnostics: [],
    });
  },
);

test.each(MIGRATIONS.map(({ name }) => name))('a database as of %s opens, and takes a save', async (name) => {
  useDatabase(name);
  const { server, route } = await serveFixture();
  expect((await callApi(server, 'PATCH', route, { name: 'again' })).json.revision).toBe(3);
  const copies = readdirSync(path.dirname(databaseFile())).filter((file) => file.startsWith('gemline.db.before-'));
  expect(copies).toHaveLength(name === NEWEST ? 0 : 1);
});

test('no migration has been edited since it was applied, which would leave released databases behind', () => {
  useDatabase(NEWEST);
  const database = new Sqlite(databaseFile());
  const applied = database.prepare('SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1').all();
  database.close();
  expect(
    MIGRATIONS.map(({ name, sql }) => ({ name, checksum: createHash('sha256').update(sql).digest('hex') })),
  ).toEqual(applied);
});

test.each(readdirSync(fixture('backups')))(
  'the backup %s restores its pipelines, run, file and settings',
  async (name) => {
    expect(await gemline(['restore', fixture('backups', name), '--dir', folder.path])).toMatchObject({ status: 0 });
    const { server, route } = await serveFixture();
    const [{ id }] = (await callApi(server, 'GET', `${route}/runs`)).json;
    expect((await callApi(server, 'GET', `/runs/${id}`)).json).toMatchObject({
      kind: 'verify',
      status: 'succeeded',
      isCurrent: true,
      log: expect.stringContaining('3 gems match'),
    });
    expect(readFileSync(path.join(folder.path, 'data/cities.csv'), 'utf8')).toBe('id,city\n1,Lyon\n');
    expect((await callApi(server, 'GET', '/spark')).json.clusters).toEqual([{ name: 'small', isConnect: false }]);
  },
);

test('a database from a newer Gemline is refused and left untouched, in a workspace and in a backup', async () => {
  useDatabase(NEWEST);
  const database = new Sqlite(databaseFile());
  database.exec(
    "INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '29990101000000_later')",
  );
  database.close();
  const before = readFileSync(databaseFile());
  const refused = { status: 1, stderr: expect.stringMatching(/^error: .* is from a newer Gemline/) };

  expect(await gemline(['serve', '--port', '0', '--dir', folder.path])).toMatchObject(refused);
  expect(readFileSync(databaseFile()).equals(before)).toBe(true);

  await create({ cwd: folder.path, file: path.join(folder.path, 'later.tar.gz'), gzip: true }, ['.gemline']);
  expect(await gemline(['restore', 'later.tar.gz', '--dir', 'restored'], { cwd: folder.path })).toMatchObject(refused);
  expect(readdirSync(path.join(folder.path, 'restored'))).toEqual([]);
});
