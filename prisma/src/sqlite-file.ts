import Sqlite from 'libsql';

/** How long to wait for another process, such as a backup, to let go of the file. */
export const BUSY_WAIT_MS = 30_000;

/** The database cannot be used as it is. The message says why. */
export class DatabaseError extends Error {}

export function withSqlite<Result>(file: string, use: (sqlite: Sqlite.Database) => Result): Result {
  const sqlite = new Sqlite(file, { timeout: BUSY_WAIT_MS });
  try {
    return use(sqlite);
  } catch (error) {
    if (error instanceof Sqlite.SqliteError) throw new DatabaseError(`Cannot use ${file}: ${error.message}.`);
    throw error;
  } finally {
    sqlite.close();
  }
}

/** Reads every page, and refuses a damaged database in SQLite's words. */
export function checkIntegrity(file: string): void {
  const [first] = withSqlite(file, (sqlite) => sqlite.prepare('PRAGMA quick_check(1)').all());
  if ((first as { quick_check: string }).quick_check !== 'ok') {
    throw new DatabaseError(`Cannot use ${file}: database disk image is malformed.`);
  }
}

/** A consistent copy, even while a server is saving. */
export function copyDatabase(file: string, copy: string): void {
  withSqlite(file, (sqlite) => sqlite.prepare('VACUUM INTO ?').run([copy]));
}

/**
 * Locks a file until the returned function is called, or gives undefined if another holds it. The system drops the
 * lock when its process dies, so it cannot go stale as a file holding a process id can.
 */
export function tryLock(file: string): (() => void) | undefined {
  const sqlite = new Sqlite(file, { timeout: 0 });
  try {
    sqlite.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
    return () => sqlite.close();
  } catch (error) {
    sqlite.close();
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}
