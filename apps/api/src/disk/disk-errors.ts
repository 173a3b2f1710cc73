const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is in the way',
  EFBIG: 'the disk takes no file this large',
  EILSEQ: 'the disk cannot store that name',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where its folder should be',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
};

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** The end of a sentence such as "Cannot read x: ...". Undefined for an error that is not the disk's. */
export function diskReason(error: unknown): string | undefined {
  return REASONS[errorCode(error)];
}

/** For `.catch`: nothing at a path is an answer, not a failure. */
export function undefinedIfMissing(error: unknown): undefined {
  if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return undefined;
  throw error;
}
