import { connect, migrate, readMigrations, tryLock, type Database } from '@gemline/prisma';
import { rm } from 'node:fs/promises';
import { assetPath } from '../assets';
import { writeRefusal } from '../disk/disk-errors';
import { keepToOwner } from '../disk/permissions';
import { UserError } from '../user-error';
import { STATE_FILES, type Workspace } from '../workspace/workspace';
import { databaseFailure, explainDatabaseError, explainingDatabaseErrors } from './database-errors';
import { eraseTraces, upgradeCopies } from './erase';

export interface OpenDatabase {
  readonly database: Database;
  /** Where the database was copied before this start migrated it. */
  readonly copyBeforeMigration?: string;
  close(): Promise<void>;
}

/** Takes the workspace for this server alone, and brings its database up to date. */
export async function openDatabase(workspace: Workspace): Promise<OpenDatabase> {
  const file = workspace.statePath(STATE_FILES.database);
  const lock = workspace.statePath(STATE_FILES.lock);
  // SQLite would open what it cannot write, and fail only at the first save.
  const refusal = writeRefusal(file) ?? writeRefusal(lock);
  if (refusal) throw refusal;
  const unlock = explainingDatabaseErrors(lock, () => tryLock(lock));
  if (!unlock) {
    throw new UserError(
      `Another Gemline is already serving ${workspace.root}. Use that one, or choose another folder with --dir.`,
    );
  }
  try {
    // Uploads that a crash cut short.
    await rm(workspace.statePath(STATE_FILES.scratch), { recursive: true, force: true });
    const copyBeforeMigration = migrate(file, readMigrations(assetPath('migrations')));
    // SQLite gives a journal the mode of its database.
    for (const own of [workspace.statePath(), file, ...upgradeCopies(file)]) await keepToOwner(own);
    const database = connect(file);
    await database.$queryRawUnsafe('PRAGMA secure_delete = ON');
    await eraseTraces(database).catch((error: unknown) => {
      // A full disk or a damaged page must not keep people from the pipelines that can still be read.
      const known = explainDatabaseError(error, file);
      if (!known) throw error;
      console.error(`warning: ${known.message}`);
    });
    return { database, copyBeforeMigration, close: () => database.$disconnect().finally(unlock) };
  } catch (error) {
    unlock();
    throw databaseFailure(error, file);
  }
}
