import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeWhole } from './write-whole';

const folder = mkdtempSync(path.join(tmpdir(), 'gemline-write-'));
const file = path.join(folder, 'file');
afterAll(() => rmSync(folder, { recursive: true }));

test.each(['600', '775'])('a file that is replaced keeps its mode %s', async (mode) => {
  writeFileSync(file, 'old');
  chmodSync(file, mode);
  await writeWhole(file, 'new');
  expect([readFileSync(file, 'utf8'), statSync(file).mode.toString(8).slice(-3)]).toEqual(['new', mode]);
});

test('content that fails halfway leaves the old file, and no other', async () => {
  async function* failing() {
    yield Buffer.from('half');
    throw new Error('cut short');
  }
  writeFileSync(file, 'old');
  await expect(writeWhole(file, failing())).rejects.toThrow('cut short');
  expect([readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual(['old', ['file']]);
});
