import type { FileAccess, FileInfo } from '@gemline/runtime';
import { failureOf } from '../../api/request';

/** While the server is down, files count as unchanged, so that the samples already loaded go on being previewed. */
export function outlastingOutages(files: FileAccess): FileAccess {
  const lastSeen = new Map<string, FileInfo | undefined>();
  return {
    ...files,
    async stat(path) {
      try {
        lastSeen.set(path, await files.stat(path));
      } catch (error) {
        if (failureOf(error)?.code !== 'unreachable' || !lastSeen.has(path)) throw error;
      }
      return lastSeen.get(path);
    },
  };
}
