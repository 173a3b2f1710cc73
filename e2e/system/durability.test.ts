import Sqlite from 'libsql';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { callApi } from '../support/api';
import { DIST, scratchFolder } from '../support/cli';
import { startServer, type TestServer } from '../support/server';

const KILLS = 50;
const CLIENTS = 20;
const EDITS_PER_CLIENT = 3;

/** Many database pages long, and told from every other revision by each of its lines. */
const pipelineAt = (name: string, revision: number, lines = 3_000) => ({
  version: 1,
  name,
  description: `revision ${revision}`,
  settings: { timeZone: 'UTC' },
  gems: [],
  notes: [{ id: 'note', text: `${name} ${revision}\n`.repeat(lines), position: { x: 0, y: 0 } }],
});

async function create(server: TestServer, pipeline: object): Promise<string> {
  const { status, json } = await callApi(server, 'POST', '/pipelines', { pipeline });
  expect(status).toBe(201);
  return `/pipelines/${json.id}`;
}

test(`${KILLS} kills in the middle of saves lose no acknowledged save, and corrupt nothing`, async () => {
  const folder = scratchFolder();
  let server = await startServer({ dir: folder.path });
  onTestFinished(() => server.kill().then(folder.remove));
  const writers = await Promise.all(
    ['a', 'b', 'c'].map(async (name) => ({ name, acknowledged: 1, route: await create(server, pipelineAt(name, 1)) })),
  );

  for (let round = 0; round < KILLS; round++) {
    let onSaved = () => {};
    const firstSave = new Promise<void>((resolve) => (onSaved = resolve));
    const saving = Promise.all(
      writers.map(async (writer) => {
        for (;;) {
          const body = { revision: writer.acknowledged, pipeline: pipelineAt(writer.name, writer.acknowledged + 1) };
          const answer = await callApi(server, 'PUT', writer.route, body).catch(() => undefined);
          if (!answer) return;
          expect(answer).toMatchObject({ status: 200, json: { revision: ++writer.acknowledged } });
          onSaved();
        }
      }),
    );
    await Promise.race([firstSave, saving]);
    await sleep(round);
    await server.kill();
    await saving;

    server = await startServer({ dir: folder.path });
    for (const writer of writers) {
      const { revision, pipeline } = (await callApi(server, 'GET', writer.route)).json;
      // The save that was under way is there whole, or not at all.
      expect([writer.acknowledged, writer.acknowledged + 1]).toContain(revision);
      expect(pipeline).toEqual(pipelineAt(writer.name, revision));
      writer.acknowledged = revision;
    }
  }

  const database = new Sqlite(path.join(folder.path, '.gemline/gemline.db'));
  expect(database.prepare('PRAGMA integrity_check').all()).toEqual([{ integrity_check: 'ok' }]);
  database.close();
});

test(`${CLIENTS} clients that edit one pipeline at once get no server error, and lose no edit`, async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  const route = await create(server, { version: 1, name: 'shared' });
  const statuses = new Set<number>();

  async function addGem(id: string) {
    let current = (await callApi(server, 'GET', route)).json;
    // Each conflict means that another edit was saved, which bounds the tries.
    for (let tries = 0; current && tries < CLIENTS * EDITS_PER_CLIENT; tries++) {
      const pipeline = { ...current.pipeline, gems: [...current.pipeline.gems, { id, type: 'Filter' }] };
      const { status, json } = await callApi(server, 'PUT', route, { revision: current.revision, pipeline });
      statuses.add(status);
      current = json.error?.current;
    }
  }

  const edits = Array.from({ length: CLIENTS }, (_, client) =>
    Array.from({ length: EDITS_PER_CLIENT }, (_, edit) => `gem_${client}_${edit}`),
  );
  await Promise.all(
    edits.map(async (ids) => {
      for (const id of ids) await addGem(id);
    }),
  );

  expect(statuses).toEqual(new Set([200, 409]));
  const { revision, pipeline } = (await callApi(server, 'GET', route)).json;
  expect(pipeline.gems.map(({ id }: { id: string }) => id).sort()).toEqual(edits.flat().sort());
  expect(revision).toBe(1 + CLIENTS * EDITS_PER_CLIENT);
});

test('a disk that takes no more refuses saves and uploads clearly, and keeps what it had', async () => {
  // A cap on the size of files makes writes fail as a full disk does, and needs no root. It is at most 1 MiB.
  const command = ['sh', '-c', 'ulimit -f 1024 && exec "$@"', 'sh', process.execPath, path.join(DIST, 'gemline.js')];
  const server = await startServer({ command });
  onTestFinished(server.stop);
  const route = await create(server, pipelineAt('a', 1));
  const full = {
    status: 507,
    json: { error: { code: 'disk-full', message: expect.stringContaining('disk is full') } },
  };

  expect(await callApi(server, 'PUT', route, { revision: 1, pipeline: pipelineAt('a', 2, 400_000) })).toEqual(full);
  expect(await callApi(server, 'PUT', '/files/content?path=large.csv', 'a,b\n'.repeat(500_000))).toEqual(full);

  expect((await callApi(server, 'GET', '/files')).json.files).toEqual([]);
  expect(readdirSync(path.join(server.dir, '.gemline/scratch'))).toEqual([]);
  expect((await callApi(server, 'GET', route)).json.pipeline).toEqual(pipelineAt('a', 1));
  expect((await callApi(server, 'PUT', route, { revision: 1, pipeline: pipelineAt('a', 2) })).status).toBe(200);
});
