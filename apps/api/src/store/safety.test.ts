import { tryLock } from '@gemline/prisma';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { backUp } from '../backup/back-up';
import { restore } from '../backup/restore';
import { startServer } from '../http/server';
import { pipelineFile, startTestApi, type TestApi } from '../testing/test-api';

let api: TestApi;
beforeEach(async () => void (api = await startTestApi()));
afterEach(() => api.close());

const state = (name = '') => path.join(api.dir, '.gemline', name);
const filesHolding = (text: string) => readdirSync(state()).filter((name) => readFileSync(state(name)).includes(text));
const create = async (pipeline: object) => (await api.call('POST', '/api/pipelines', { pipeline })).json;
const list = <Item>(length: number, item: (index: number) => Item) => Array.from({ length }, (_, index) => item(index));
const withTable = (config: object) => pipelineFile('large', [{ id: 'rows', type: 'Table', config }]);

describe('secrets', () => {
  const options = { url: 'jdbc:mysql://etl:hunter/2@db/shop', password: 'hunter3', pwd: '${login}', fetchsize: 5 };
  const pipeline = {
    ...pipelineFile('orders', [{ id: 'db', type: 'Source', config: { format: 'jdbc', path: 'orders', options } }]),
    parameters: [
      { name: 'login', default: 'hunter4' },
      { name: 'connection', default: 'host=db password=hunter5 port=1' },
      { name: 'day', default: 'Monday' },
    ],
  };

  test('are taken out of what is created, imported or saved, and the answer says so', async () => {
    const { id } = await create(pipelineFile('empty'));
    const answers = [
      await create(pipeline),
      (await api.call('POST', '/api/pipelines/import', pipeline)).json,
      (await api.call('PUT', `/api/pipelines/${id}`, { revision: 1, pipeline })).json,
    ];
    for (const answer of answers) {
      expect(answer.warnings).toHaveLength(4);
      const stored = (await api.call('GET', `/api/pipelines/${answer.id}`)).json.pipeline;
      expect(stored.gems[0].config.options).toEqual({
        ...options,
        url: 'jdbc:mysql://etl:${env:DB_SECRET}@db/shop',
        password: '${env:DB_SECRET_2}',
      });
      expect(stored.parameters).toMatchObject([
        { default: '' },
        { default: 'host=db password= port=1' },
        { default: 'Monday' },
      ]);
    }
    expect(filesHolding('hunter')).toEqual([]);
  });

  test('deleting for good leaves no trace of any version, in free pages or in the copy from an upgrade', async () => {
    await api.server.database.$queryRawUnsafe('PRAGMA secure_delete = OFF');
    const described = (revision: number) => ({ ...pipelineFile('a'), description: `hunter${revision} `.repeat(999) });
    const { id } = await create(described(0));
    const kept = await create(pipelineFile('kept'));
    for (let revision = 1; revision < 25; revision++) {
      await api.call('PUT', `/api/pipelines/${id}`, { revision, pipeline: described(revision) });
    }
    copyFileSync(state('gemline.db'), state('gemline.db.before-upgrade'));
    await api.call('DELETE', `/api/pipelines/${id}`);
    expect(filesHolding('hunter')).toHaveLength(2);
    expect((await api.call('DELETE', `/api/trash/${id}`)).status).toBe(204);
    expect(filesHolding('hunter')).toEqual([]);
    expect((await api.call('GET', `/api/pipelines/${kept.id}`)).status).toBe(200);
  });

  test('only the owner can read the database, a backup and what is restored', async () => {
    writeFileSync(path.join(api.dir, 'orders.csv'), 'n\n1\n', { mode: 0o644 });
    const [archive, restored] = ['saved.tar.gz', 'restored'].map((name) => path.join(api.outside, name));
    await backUp(api.dir, archive);
    await restore(archive, restored);
    const files = [state('gemline.db'), archive, `${restored}/orders.csv`, `${restored}/.gemline/gemline.db`];
    expect(files.map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600, 0o600, 0o600]);
  });
});

describe('oversized pipelines', () => {
  test.each<[string, () => string, RegExp]>([
    [
      '7 million rows',
      () => JSON.stringify(withTable({ rows: '@' })).replace('"@"', `[${'[1],'.repeat(7e6)}[1]]`),
      /32 MiB/,
    ],
    [
      'rows as objects',
      () => JSON.stringify(withTable({ rows: list(130_000, (n) => ({ n })) })),
      /rows\[0\].*list of cells/,
    ],
    ['a row of objects', () => JSON.stringify(withTable({ rows: [list(200_000, () => ({}))] })), /rows\[0\]\[0\]/],
    ['columns', () => JSON.stringify(withTable({ columns: list(200_000, () => ({})) })), /columns has 200,000 entries/],
    [
      'gems',
      () =>
        JSON.stringify(
          pipelineFile(
            'x',
            list(200_000, () => ({})),
          ),
        ),
      /200000 gems/,
    ],
  ])('%s are refused, and the server goes on', async (_, text, message) => {
    const file = text();
    const imported = await api.call('POST', '/api/pipelines/import', file);
    const created = await api.call('POST', '/api/pipelines', `{"pipeline":${file}}`);
    expect([imported.json.error.message, created.json.error.message]).toEqual(
      list(2, () => expect.stringMatching(message)),
    );
    expect((await api.call('GET', '/api/pipelines')).json).toEqual([]);
  });

  test('one that is stored already opens whole', async () => {
    const { id } = await create(pipelineFile('old'));
    const content = JSON.stringify(withTable({ columns: list(10_001, (n) => ({ name: `c${n}` })) }));
    await api.server.database.version.updateMany({ data: { content } });
    expect((await api.call('GET', `/api/pipelines/${id}`)).json.pipeline.gems[0].config.columns).toHaveLength(10_001);
  });
});

describe('a database that cannot be used', () => {
  const DAMAGED = /is damaged\. Restore a backup/;

  test.each<[string, (bytes: Buffer) => Buffer]>([
    ['its header', (bytes) => bytes.fill('x', 0, 100)],
    ['its pages', (bytes) => bytes.fill('x', 4096).fill(7, 24, 28)],
    ['its length', (bytes) => bytes.subarray(0, 6000).fill(7, 24, 28)],
  ])('damage to %s is named in a request, by a backup and at the start', async (_, damage) => {
    await create(pipelineFile('kept'));
    const damaged = damage(readFileSync(state('gemline.db')));
    writeFileSync(state('gemline.db'), damaged);
    expect((await api.call('GET', '/api/pipelines')).json.error).toEqual({
      code: 'database-damaged',
      message: expect.stringMatching(DAMAGED),
    });
    await expect(backUp(api.dir, path.join(api.outside, 'saved.tar.gz'))).rejects.toThrow(DAMAGED);

    const other = await startServer({ dir: path.join(api.outside, 'other'), host: '127.0.0.1', port: 0 });
    await other.close();
    writeFileSync(other.workspace.statePath('gemline.db'), damaged);
    await expect(startServer({ dir: other.workspace.root, host: '127.0.0.1', port: 0 })).rejects.toThrow(DAMAGED);
  });

  test('a lock is named, and requests work again once it is gone', async () => {
    await api.server.database.$queryRawUnsafe('PRAGMA busy_timeout = 1');
    const unlock = tryLock(state('gemline.db'));
    expect((await create(pipelineFile('a'))).error).toMatchObject({ code: 'database-locked' });
    unlock?.();
    expect(await create(pipelineFile('a'))).toMatchObject({ revision: 1 });
  });
});
