import type { FileAccess } from '@gemline/runtime';
import { open, readdir } from 'node:fs/promises';
import path from 'node:path';
import { fileInfo } from './file-info';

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

/** The user's own disk, with relative paths taken from `folder`. It confines nothing: the server uses `Workspace`. */
export function diskFiles(folder: string): FileAccess {
  return {
    stat: (file) => fileInfo(path.resolve(folder, file)),
    read: (file, start, end) => readRange(path.resolve(folder, file), start, end),
    list: async (file) => (await readdir(path.resolve(folder, file))).sort(),
  };
}
