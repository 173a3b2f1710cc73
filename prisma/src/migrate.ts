import type Sqlite from 'libsql';
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { copyDatabase, DatabaseError, withSqlite } from './sqlite-file';

export interface Migration {
  readonly name: string;
  readonly sql: string;
}

/** As Prisma Migrate keeps it, so that Prisma's own tools understand the database. */
const LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id TEXT PRIMARY KEY NOT NULL,
  checksum TEXT NOT NULL,
  finished_at DATETIME,
  migration_name TEXT NOT NULL,
  logs TEXT,
  rolled_back_at DATETIME,
  started_at DATETIME NOT NULL DEFAULT current_timestamp,
  applied_steps_count INTEGER UNSIGNED NOT NULL DEFAULT 0
)`;

export function readMigrations(folder: string): Migration[] {
  const names = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? entry.name : [],
  );
  return names.sort().map((name) => ({ name, sql: readFileSync(path.join(folder, name, 'migration.sql'), 'utf8') }));
}

function appliedNames(sqlite: Sqlite.Database): string[] {
  if (sqlite.prepare("SELECT 1 FROM sqlite_master WHERE name = '_prisma_migrations'").all().length === 0) return [];
  const rows = sqlite.prepare('SELECT migration_name AS name FROM _prisma_migrations').all() as { name: string }[];
  return rows.map(({ name }) => name);
}

/** The migrations that a database lacks. It only reads, and refuses a database from a newer Gemline. */
export function pendingMigrations(file: string, migrations: readonly Migration[]): Migration[] {
  const applied = withSqlite(file, appliedNames);
  const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
  if (unknown !== undefined) {
    throw new DatabaseError(
      `The database ${file} is from a newer Gemline (it has the migration ${unknown}), and was left untouched. Update Gemline to open it.`,
    );
  }
  return migrations.filter(({ name }) => !applied.includes(name));
}

function apply(sqlite: Sqlite.Database, { name, sql }: Migration): void {
  // Inside a transaction this pragma does nothing, and redefining a table would then delete the rows that refer to it.
  sqlite.exec('PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE');
  try {
    sqlite.exec(`${LEDGER};\n${sql}`);
    sqlite
      .prepare(
        'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES (?, ?, ?, current_timestamp, 1)',
      )
      .run([randomUUID(), createHash('sha256').update(sql).digest('hex'), name]);
    sqlite.exec('COMMIT');
  } finally {
    if (sqlite.inTransaction) sqlite.exec('ROLLBACK');
  }
}

/** Brings a database up to date, or creates it. One that holds data is copied first, and the copy's path returned. */
export function migrate(file: string, migrations: readonly Migration[]): string | undefined {
  const pending = pendingMigrations(file, migrations);
  if (pending.length === 0) return undefined;
  const copy = pending.length < migrations.length ? `${file}.before-${pending[0].name}` : undefined;
  if (copy) {
    // An earlier try at the same migration changed nothing, so its copy holds nothing that this one will not.
    rmSync(copy, { force: true });
    copyDatabase(file, copy);
  }
  withSqlite(file, (sqlite) => pending.forEach((migration) => apply(sqlite, migration)));
  return copy;
}
