import type { FileInfo } from '@gemline/runtime';
import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { SERVER_LIMITS } from '../limits';
import { undefinedIfMissing } from './disk-errors';

export interface DiskEntry extends FileInfo {
  readonly modifiedAt: string;
}

export function isHidden(name: string): boolean {
  return name.startsWith('.');
}

/** The files at any depth, but for hidden ones, which Spark does not read either. Links are not followed. */
async function filesIn(folder: string): Promise<[string, Stats][]> {
  const files: [string, Stats][] = [];
  const entries = [folder];
  for (const entry of entries) {
    const stats = await (entry === folder ? stat : lstat)(entry).catch(undefinedIfMissing);
    if (stats?.isFile()) files.push([entry, stats]);
    if (!stats?.isDirectory()) continue;
    const names = (await readdir(entry))
      .filter((name) => !isHidden(name))
      .sort()
      .slice(0, SERVER_LIMITS.listedEntries - entries.length);
    entries.push(...names.map((name) => path.join(entry, name)));
  }
  return files;
}

/** Undefined when nothing is there, and for pipes and devices, whose reading might never end. */
export async function fileInfo(file: string): Promise<DiskEntry | undefined> {
  const own = await stat(file).catch(undefinedIfMissing);
  if (!own?.isFile() && !own?.isDirectory()) return undefined;
  // A folder's own time misses a change to a file inside it.
  const files = await filesIn(file);
  const marks = files.map(([name, { size, ino, ctimeMs }]) => [name, size, ino, ctimeMs]);
  return {
    kind: own.isFile() ? 'file' : 'folder',
    size: files.reduce((total, [, { size }]) => total + size, 0),
    version: createHash('sha256').update(JSON.stringify(marks)).digest('hex').slice(0, 16),
    modifiedAt: own.mtime.toISOString(),
  };
}
