import { accessSync, constants, existsSync, mkdirSync, rmdirSync } from 'node:fs';
import path from 'node:path';

const NO_PERMISSION = 'permission is denied. Give this user access to it, or use another folder';

const REASONS: Readonly<Record<string, string>> = {
  EACCES: NO_PERMISSION,
  EDQUOT: 'the disk quota is used up. Free some space and try again',
  EEXIST: 'a file is in the way',
  EFBIG: 'the disk takes no file this large',
  EILSEQ: 'the disk cannot store that name',
  EIO: 'the disk reports a fault. Check the disk, or use another',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full. Free some space and try again',
  ENOTDIR: 'a file stands where its folder should be',
  EPERM: NO_PERMISSION,
  EROFS: 'the disk is read-only. Mount it for writing, or use a folder on another disk',
};

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** The error that writing at a path would give, or undefined if the system allows it. */
export function writeRefusal(file: string): unknown {
  let folder = path.dirname(path.resolve(file));
  while (!existsSync(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  try {
    accessSync(folder, constants.W_OK | constants.X_OK);
    if (existsSync(file)) accessSync(file, constants.R_OK | constants.W_OK);
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Node's recursive `mkdir` reports most failures, a read-only disk among them, as a path that does not exist. */
export function diskCode(error: unknown): string {
  const code = errorCode(error);
  if (code !== 'ENOENT') return code;
  const { syscall, path: folder } = error as NodeJS.ErrnoException;
  if (syscall !== 'mkdir' || folder === undefined) return code;
  try {
    // Without `recursive`, the first missing folder gives the true cause.
    let first = path.resolve(folder);
    while (!existsSync(path.dirname(first)) && first !== path.dirname(first)) first = path.dirname(first);
    mkdirSync(first);
    rmdirSync(first);
    return code;
  } catch (cause) {
    return errorCode(cause);
  }
}

/** The end of a sentence such as "Cannot read x: ...". Undefined for an error that is not the disk's. */
export function diskReason(error: unknown): string | undefined {
  return REASONS[diskCode(error)];
}

/** For `.catch`: nothing at a path is an answer, not a failure. */
export function undefinedIfMissing(error: unknown): undefined {
  if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return undefined;
  throw error;
}
