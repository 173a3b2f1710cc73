import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { exportToFolder, type FolderOptions } from './export-to-folder';

let parent: string;
let folder: string;

function exportFiles(contents: Record<string, string>, options?: FolderOptions): Promise<string[]> {
  const files = Object.entries(contents).map(([name, content]) => ({ path: name, content }));
  return exportToFolder({ kind: 'project', folder, files }, options);
}

const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8');
const edit = (name: string, content: string): void => writeFileSync(path.join(folder, name), content);
const FIRST = { 'main.py': 'main\n', 'gems/a.py': 'a\n' };

beforeEach(async () => {
  parent = mkdtempSync(path.join(tmpdir(), 'gemline-export-'));
  folder = path.join(parent, 'job');
  await exportFiles(FIRST);
});
afterEach(() => rmSync(parent, { recursive: true }));

test("a deleted gem's file goes with its empty folder, and a user's own file stays", async () => {
  edit('notes.txt', 'mine');
  expect(await exportFiles({ 'main.py': 'main\n' })).toEqual(['removed gems/a.py', 'Changed 1 file.']);
  expect(existsSync(path.join(folder, 'gems'))).toBe(false);
  expect(read('notes.txt')).toBe('mine');
});

test('an edited file stops the whole export, whether it would be overwritten or removed', async () => {
  edit('gems/a.py', 'edited');
  await expect(exportFiles({ 'main.py': 'new', 'gems/a.py': 'new' })).rejects.toThrow('gems/a.py was edited');
  await expect(exportFiles({ 'main.py': 'new' })).rejects.toThrow('gems/a.py was edited');
  expect([read('main.py'), read('gems/a.py')]).toEqual(['main\n', 'edited']);
});

test('kept edits stay protected in later exports', async () => {
  edit('gems/a.py', 'edited');
  const next = { 'main.py': 'new', 'gems/a.py': 'new' };
  expect(await exportFiles(next, { keepEdits: true })).toContain(
    'kept your gems/a.py, which the export would have changed',
  );
  expect([read('main.py'), read('gems/a.py')]).toEqual(['new', 'edited']);
  await expect(exportFiles(next)).rejects.toThrow('gems/a.py was edited');
});

test('a check accepts an edit only when asked to, and only while the export has nothing new for that file', async () => {
  edit('gems/a.py', 'edited');
  await expect(exportFiles(FIRST, { check: true })).rejects.toThrow('out of date');
  await expect(exportFiles(FIRST, { check: true, keepEdits: true })).resolves.toHaveLength(1);
  await expect(exportFiles({ ...FIRST, 'gems/a.py': 'new' }, { check: true, keepEdits: true })).rejects.toThrow(
    'out of date',
  );
});

test('Windows line ends are no edit', async () => {
  edit('main.py', 'main\r\n');
  expect(await exportFiles(FIRST)).toEqual(['Nothing changed.']);
});

test('a manifest that names a file outside the folder is refused', async () => {
  writeFileSync(path.join(parent, 'main.py'), 'main\n');
  edit('.gemline-export.json', read('.gemline-export.json').replace('"main.py"', '"../main.py"'));
  await expect(exportFiles(FIRST, { force: true })).rejects.toThrow('is damaged');
  expect(existsSync(path.join(parent, 'main.py'))).toBe(true);
});
