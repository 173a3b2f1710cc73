import type { FileAccess } from '@gemline/runtime';
import { diskFiles } from '../disk/disk-files';
import type { Workspace } from './workspace';

/** Sample files for the runtime, from inside the workspace alone. */
export function confinedFiles(workspace: Workspace): FileAccess {
  const disk = diskFiles(workspace.root);
  return {
    stat: async (path) => disk.stat(await workspace.resolveForReading(path)),
    read: async (path, start, end) => disk.read(await workspace.resolveForReading(path), start, end),
    list: async (path) => disk.list(await workspace.resolveForReading(path)),
  };
}
