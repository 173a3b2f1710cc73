import { withSqlite, type Database } from '@gemline/prisma';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { explainingDatabaseErrors } from './database-errors';

/** SQLite's `user_version` says whether the file may still hold the bytes of deleted rows. A new file has 0. */
const MAY_HOLD_TRACES = 0;
const HOLDS_NO_TRACES = 1;

/** Call it before deleting, so that the next start finishes the work after a crash. */
export async function expectTraces(database: Pick<Database, '$executeRawUnsafe'>): Promise<void> {
  await database.$executeRawUnsafe(`PRAGMA user_version = ${MAY_HOLD_TRACES}`);
}

/** Writes the database anew, as deleted rows otherwise stay in its free pages and in the gaps of its used ones. */
export async function eraseTraces(database: Database): Promise<void> {
  const [state] = await database.$queryRawUnsafe<{ user_version: unknown }[]>('PRAGMA user_version');
  if (Number(state.user_version) === HOLDS_NO_TRACES) return;
  await database.$executeRawUnsafe('VACUUM');
  await database.$executeRawUnsafe(`PRAGMA user_version = ${HOLDS_NO_TRACES}`);
}

/** The copies of a database that were made before its upgrades. */
export function upgradeCopies(file: string): string[] {
  const { dir, base } = path.parse(file);
  const names = readdirSync(dir).filter((name) => name.startsWith(`${base}.before-`) && !name.endsWith('-journal'));
  return names.map((name) => path.join(dir, name));
}

export function eraseFromUpgradeCopies(file: string, pipelineId: string): void {
  for (const copy of upgradeCopies(file)) {
    explainingDatabaseErrors(copy, () =>
      withSqlite(copy, (sqlite) => {
        sqlite.exec('PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON');
        const { changes } = sqlite.prepare('DELETE FROM Pipeline WHERE id = ?').run([pipelineId]);
        if (changes > 0) sqlite.exec('VACUUM');
      }),
    );
  }
}
