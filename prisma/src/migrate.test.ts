import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { migrate, readMigrations } from './migrate';
import { MIGRATIONS_FOLDER, schemaDrift } from './schema-drift';
import { withSqlite } from './sqlite-file';

const first = {
  name: '1_tables',
  sql: `CREATE TABLE parent (id INTEGER PRIMARY KEY);
    CREATE TABLE child (parent INTEGER REFERENCES parent (id) ON DELETE CASCADE);
    INSERT INTO parent VALUES (1); INSERT INTO child VALUES (1);`,
};
const redefine = {
  name: '2_redefine',
  sql: `PRAGMA foreign_keys=OFF;
    CREATE TABLE new_parent (id INTEGER PRIMARY KEY, note TEXT);
    INSERT INTO new_parent (id) SELECT id FROM parent;
    DROP TABLE parent; ALTER TABLE new_parent RENAME TO parent;`,
};

let folder: string;
let file: string;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'gemline-migrate-'));
  file = path.join(folder, 'test.db');
});
afterEach(() => rmSync(folder, { recursive: true }));

const rowsOf = (database: string, table: string) =>
  withSqlite(database, (sqlite) => sqlite.prepare(`SELECT * FROM ${table}`).all());

test('the migrations give the schema', async () => {
  const migrations = readMigrations(MIGRATIONS_FOLDER);
  expect(await schemaDrift(migrations), 'Run: npm run migration -- NAME').toBeUndefined();
  const stray = { name: '9', sql: 'ALTER TABLE "Pipeline" ADD COLUMN stray TEXT' };
  expect(await schemaDrift([...migrations, stray])).toContain('new_Pipeline');
});

test('a new or current database is not copied', () => {
  expect(migrate(file, [first])).toBeUndefined();
  expect(migrate(file, [first])).toBeUndefined();
  expect(readdirSync(folder)).toEqual(['test.db']);
});

test('a database is copied before it is migrated, and redefining a table keeps the rows that refer to it', () => {
  migrate(file, [first]);
  const copy = migrate(file, [first, redefine])!;
  expect(rowsOf(copy, 'parent')).toEqual([{ id: 1 }]);
  expect(rowsOf(file, 'parent')).toEqual([{ id: 1, note: null }]);
  expect(rowsOf(file, 'child')).toEqual([{ parent: 1 }]);
});

test('a migration that fails changes nothing, and can be tried again', () => {
  migrate(file, [first]);
  const broken = { name: redefine.name, sql: 'DELETE FROM child; SELECT * FROM nowhere;' };
  expect(() => migrate(file, [first, broken])).toThrow(/no such table: nowhere/);
  expect(rowsOf(file, 'child')).toHaveLength(1);
  migrate(file, [first, redefine]);
  expect(rowsOf(file, 'parent')).toEqual([{ id: 1, note: null }]);
});

test('a database from a newer release is refused and left untouched', () => {
  migrate(file, [first, redefine]);
  const before = readFileSync(file);
  expect(() => migrate(file, [first])).toThrow(/newer Gemline.*2_redefine/);
  expect(readFileSync(file)).toEqual(before);
});

test('a file that is no database is refused and left untouched', () => {
  writeFileSync(file, 'id,name\n'.repeat(100));
  expect(() => migrate(file, [first])).toThrow(/test\.db: file is not a database/);
  expect(readFileSync(file, 'utf8')).toBe('id,name\n'.repeat(100));
});
