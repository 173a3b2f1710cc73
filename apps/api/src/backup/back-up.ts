import { copyDatabase } from '@gemline/prisma';
import { constants, existsSync, type Stats } from 'node:fs';
import { access, mkdtemp, readdir, realpath, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { create } from 'tar';
import { undefinedIfMissing } from '../disk/disk-errors';
import { OWNER_ONLY_FILE } from '../disk/permissions';
import { writeWhole } from '../disk/write-whole';
import { explainingDatabaseErrors } from '../store/database-errors';
import { UserError } from '../user-error';
import { STATE_FILES, STATE_FOLDER } from '../workspace/workspace';

export const DATABASE_PATH = `${STATE_FOLDER}/${STATE_FILES.database}`;

/** The live database is replaced by a consistent copy. The token is a secret, and the rest is of no use later. */
const LEFT_OUT = new Set(
  [...Object.values(STATE_FILES), `${STATE_FILES.database}-journal`].map((name) => `${STATE_FOLDER}/${name}`),
);

const OWN_PARTIAL = /(^|\/)\.[\da-f-]{36}\.partial$/;

export interface BackupResult {
  readonly fileCount: number;
  /** Links and other things that are neither file nor folder. */
  readonly skipped: readonly string[];
}

/** Writes a workspace as a .tar.gz file. Its server may be running. */
export async function backUp(dir: string, archive: string): Promise<BackupResult> {
  if (!(await stat(path.join(dir, DATABASE_PATH)).catch(undefinedIfMissing))) {
    throw new UserError(`${path.resolve(dir)} is not a Gemline workspace: it has no database. Name one with --dir.`);
  }
  if (existsSync(archive)) throw new UserError(`${archive} exists. Choose another name, so that no backup is lost.`);
  const folder = path.dirname(archive);
  if (!(await stat(folder).catch(undefinedIfMissing))) throw new UserError(`There is no folder ${folder}.`);
  await access(folder, constants.W_OK);

  const root = await realpath(dir);
  const database = path.join(root, DATABASE_PATH);
  await access(database, constants.R_OK);
  // Beside the archive, as the workspace's disk may be the one that is full.
  const scratch = await mkdtemp(path.resolve(folder, '.gemline-backup-'));
  try {
    const copy = path.join(await realpath(scratch), STATE_FILES.database);
    explainingDatabaseErrors(database, () => copyDatabase(database, copy));
    const copyEntry = path.relative(root, copy).split(path.sep).join('/');

    let fileCount = 0;
    const skipped: string[] = [];
    const filter = (given: string, stats: Stats): boolean => {
      const entry = path.posix.normalize(given);
      if (LEFT_OUT.has(entry) || OWN_PARTIAL.test(entry) || entry === path.posix.dirname(copyEntry)) return false;
      if (stats.isFile()) fileCount++;
      else if (!stats.isDirectory()) skipped.push(entry);
      return stats.isFile() || stats.isDirectory();
    };
    // To tar, a name that starts with @ means another archive.
    const entries = [copyEntry, ...(await readdir(root)).map((name) => `./${name}`)];
    const stream = create(
      {
        cwd: root,
        gzip: true,
        portable: true,
        preservePaths: true,
        filter: (entry, stats) => filter(entry, stats as Stats),
        onWriteEntry(entry) {
          if (entry.path === copyEntry) entry.path = DATABASE_PATH;
        },
      },
      entries,
    );
    await writeWhole(archive, stream, OWNER_ONLY_FILE);
    return { fileCount, skipped };
  } finally {
    await rm(scratch, { recursive: true });
  }
}
