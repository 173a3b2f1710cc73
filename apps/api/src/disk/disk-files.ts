import type { FileAccess, FileInfo } from '@gemline/runtime';
import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { open, readdir, lstat, stat } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { SERVER_LIMITS } from '../limits';
import { undefinedIfMissing } from './disk-errors';

async function readRange(file: string, start: number, end: number): Promise<Uint8Array> {
  const handle = await open(file);
  try {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, (await handle.stat()).size) - start));
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await handle.read(bytes, filled, bytes.length - filled, start + filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await handle.close();
  }
}

async function* gunzip(stored: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* pipeline(stored, createGunzip({ chunkSize: 2 ** 20 }), () => undefined);
  } catch {
    // The reader comes next, and says what is wrong with the file.
  }
}

/** The user's own disk, with relative paths taken from `folder`. It confines nothing: the server uses `Workspace`. */
export function diskFiles(folder: string): FileAccess {
  return {
    stat: (file) => fileInfo(path.resolve(folder, file)),
    read: (file, start, end) => readRange(path.resolve(folder, file), start, end),
    list: async (file) => (await readdir(path.resolve(folder, file))).sort(),
    gunzip,
  };
}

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
