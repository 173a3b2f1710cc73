import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { connect } from './client';

const folder = mkdtempSync(path.join(tmpdir(), 'gemline-client-'));
const database = connect(path.join(folder, 'test.db'));
afterAll(() => database.$disconnect().then(() => rmSync(folder, { recursive: true })));

test('a transaction that fails undoes its own work, and none that was asked for meanwhile', async () => {
  await database.$executeRaw`CREATE TABLE note (text TEXT)`;
  let meanwhile: Promise<number> | undefined;
  const failing = database.$transaction(async (transaction) => {
    await transaction.$executeRaw`INSERT INTO note VALUES ('undone')`;
    meanwhile = Promise.resolve(database.$executeRaw`INSERT INTO note VALUES ('kept')`);
    await transaction.$executeRaw`INSERT INTO nowhere VALUES (1)`;
  });
  await expect(failing).rejects.toThrow(/nowhere/);
  await meanwhile;
  expect(await database.$queryRaw`SELECT text FROM note`).toEqual([{ text: 'kept' }]);
});

test('transactions leave no files open', async () => {
  const before = readdirSync('/dev/fd').length;
  for (let count = 0; count < 50; count++) {
    await database.$transaction((transaction) => transaction.$queryRaw`SELECT 1 FROM sqlite_master`);
  }
  expect(readdirSync('/dev/fd').length - before).toBeLessThan(10);
});
