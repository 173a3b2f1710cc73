import { connect, DatabaseError, migrate, readMigrations, tryLock, type Database } from '@gemline/prisma';
import { rm } from 'node:fs/promises';
import { assetPath } from '../assets';
import { UserError } from '../user-error';
import { STATE_FILES, type Workspace } from '../workspace/workspace';

export interface OpenDatabase {
  readonly database: Database;
  /** Where the database was copied before this start migrated it. */
  readonly copyBeforeMigration?: string;
  close(): Promise<void>;
}

/** Runs work on a database file, and words its refusals for the user. */
export function explainingDatabaseErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof DatabaseError ? new UserError(error.message) : error;
  }
}

/** Takes the workspace for this server alone, and brings its database up to date. */
export async function openDatabase(workspace: Workspace): Promise<OpenDatabase> {
  const unlock = tryLock(workspace.statePath(STATE_FILES.lock));
  if (!unlock) {
    throw new UserError(
      `Another Gemline is already serving ${workspace.root}. Use that one, or choose another folder with --dir.`,
    );
  }
  try {
    // Uploads that a crash cut short.
    await rm(workspace.statePath(STATE_FILES.scratch), { recursive: true, force: true });
    const file = workspace.statePath(STATE_FILES.database);
    const copyBeforeMigration = explainingDatabaseErrors(() => migrate(file, readMigrations(assetPath('migrations'))));
    const database = connect(file);
    return { database, copyBeforeMigration, close: () => database.$disconnect().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}
