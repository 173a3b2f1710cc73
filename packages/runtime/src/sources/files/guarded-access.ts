import type { FileAccess } from './file-access';
import { SourceError } from '../errors';

/** The file could not be reached just now. Unlike a fault in its content, this is not worth remembering. */
export class AccessError extends SourceError {}

/** Stops once `signal` is aborted, and names the file in any failure. */
export function guardedAccess(files: FileAccess, signal?: AbortSignal): FileAccess {
  const guard = async <Result>(path: string, call: () => Promise<Result>): Promise<Result> => {
    try {
      signal?.throwIfAborted();
      return await call();
    } catch (error) {
      throw new AccessError(
        'unreadable-file',
        `Cannot read ${path}: ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  };
  return {
    gunzip: files.gunzip,
    stat: (path) => guard(path, () => files.stat(path)),
    list: (path) => guard(path, () => files.list(path)),
    read: (path, start, end) => guard(path, () => files.read(path, start, end)),
  };
}
