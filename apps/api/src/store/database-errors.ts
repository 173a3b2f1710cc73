import { DatabaseError } from '@gemline/prisma';
import { ApiError } from '../contract/errors';
import { diskReason, writeRefusal } from '../disk/disk-errors';
import { UserError } from '../user-error';

/** Prisma passes on SQLite's failures only as text. */
const DAMAGED =
  /SQLITE_(CORRUPT|NOTADB)|disk image is malformed|malformed database schema|not a database|unsupported file format|no such (table|column)|does not exist in the current database|Inconsistent column data/;
const LOCKED = /SQLITE_(BUSY|LOCKED)|database (table )?is locked|Operation has timed out|Socket timeout/;
const FULL = /SQLITE_FULL|database or disk is full/;
const READ_ONLY = /SQLITE_READONLY|readonly database/;
const DISK_FAULT = /SQLITE_(IOERR|CANTOPEN)|disk I\/O error|unable to open (database|connection)/i;

const subjectOf = (file?: string): string => (file === undefined ? "The workspace's database" : `The database ${file}`);

export function damagedDatabaseError(file?: string): ApiError {
  return new ApiError(
    'database-damaged',
    `${subjectOf(file)} is damaged. Restore a backup into a new folder with gemline restore. Without one, download the pipelines that still open, stop Gemline and move the database aside: it then starts with a new one, and keeps the data files.`,
  );
}

/** Names the cause of a failure of SQLite, and the way out. Undefined for any other error. */
export function explainDatabaseError(error: unknown, file?: string): ApiError | undefined {
  if (!(error instanceof Error) || error instanceof UserError) return undefined;
  const { message } = error;
  const subject = subjectOf(file);
  if (DAMAGED.test(message)) return damagedDatabaseError(file);
  if (LOCKED.test(message)) {
    return new ApiError(
      'database-locked',
      `${subject} is locked by another program. Close that program, or let it finish, and try again.`,
    );
  }
  if (FULL.test(message)) {
    return new ApiError('disk-full', 'The disk is full, so this was not saved. Free some space and try again.');
  }
  if (!READ_ONLY.test(message) && !DISK_FAULT.test(message)) return undefined;

  // SQLite words a read-only disk, a missing permission and a failing disk alike. The system can tell them apart.
  const reason = file === undefined ? undefined : diskReason(writeRefusal(file));
  if (reason) return new ApiError('not-permitted', `${subject} cannot be written: ${reason}.`);
  if (READ_ONLY.test(message)) {
    return new ApiError(
      'not-permitted',
      `${subject} is read-only, or was moved, so this was not saved. Make it and its folder writable, and restart Gemline.`,
    );
  }
  return new ApiError(
    'disk-full',
    `${subject} cannot be used: the disk is full, or is failing. Free some space or check the disk, and try again.`,
  );
}

/** The error to show for failed work on a database file. */
export function databaseFailure(error: unknown, file: string): unknown {
  return explainDatabaseError(error, file) ?? (error instanceof DatabaseError ? new UserError(error.message) : error);
}

/** Runs work on a database file, and words its refusals for the user. */
export function explainingDatabaseErrors<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw databaseFailure(error, file);
  }
}
