import { checkIntegrity, pendingMigrations, readMigrations } from '@gemline/prisma';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { extract, type ReadEntry } from 'tar';
import { assetPath } from '../assets';
import { diskReason } from '../disk/disk-errors';
import { keepContentsToOwner } from '../disk/permissions';
import { explainDatabaseError, databaseFailure } from '../store/database-errors';
import { UserError } from '../user-error';
import { STATE_FOLDER, STATE_FOLDER_MODE } from '../workspace/workspace';
import { DATABASE_PATH } from './back-up';

/** A backup holds no symbolic links, and one from elsewhere could use them to write outside the workspace. */
const ENTRY_TYPES = ['File', 'Directory', 'Link'];

async function unpack(archive: string, folder: string): Promise<void> {
  try {
    // Strict: a path that leads outside the folder is an error, and not a warning.
    await extract({
      file: archive,
      cwd: folder,
      strict: true,
      // A file of one repeated row packs further than tar's default allows, and gzip's own bound is about 1,030.
      maxDecompressionRatio: Infinity,
      preserveOwner: false,
      filter: (_path, entry) => ENTRY_TYPES.includes((entry as ReadEntry).type),
    });
  } catch (error) {
    if (diskReason(error)) throw error;
    throw new UserError(`${archive} is damaged, or is not a Gemline backup (${(error as Error).message}).`);
  }
  const database = path.join(folder, DATABASE_PATH);
  if (!existsSync(database)) throw new UserError(`${archive} is not a Gemline backup: it holds no database.`);
  try {
    checkIntegrity(database);
    pendingMigrations(database, readMigrations(assetPath('migrations')));
  } catch (error) {
    if (explainDatabaseError(error)?.code !== 'database-damaged') throw databaseFailure(error, database);
    throw new UserError(`The database in ${archive} is damaged. Restore an earlier backup.`);
  }
}

/** Unpacks a backup into a new or empty folder, so that restoring can never cost the work done since. */
export async function restore(archive: string, dir: string): Promise<void> {
  await mkdir(dir, { recursive: true });
  if ((await readdir(dir)).length > 0) {
    throw new UserError(`${path.resolve(dir)} is not empty. Move it aside, or restore into another folder with --dir.`);
  }
  const staged = await mkdtemp(path.join(dir, '.restoring-'));
  try {
    await unpack(archive, staged);
    await keepContentsToOwner(staged);
    await chmod(path.join(staged, STATE_FOLDER), STATE_FOLDER_MODE);
    for (const name of await readdir(staged)) await rename(path.join(staged, name), path.join(dir, name));
  } finally {
    await rm(staged, { recursive: true, force: true, maxRetries: 5 });
  }
}
