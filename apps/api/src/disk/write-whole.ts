import { randomUUID } from 'node:crypto';
import { open, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { undefinedIfMissing } from './disk-errors';

export type Content = string | Uint8Array | AsyncIterable<Uint8Array>;

/** Writes a new file through to the disk. A failure leaves none behind. */
export async function writeNewFile(file: string, content: Content, mode?: number): Promise<void> {
  const handle = await open(file, 'wx', mode);
  try {
    // Some disks have no modes, and refuse to set one.
    if (mode !== undefined) await handle.chmod(mode).catch(() => undefined);
    if (typeof content === 'string' || content instanceof Uint8Array) await handle.writeFile(content);
    else for await (const chunk of content) await handle.writeFile(chunk);
    await handle.sync();
  } catch (error) {
    await rm(file, { force: true });
    throw error;
  } finally {
    await handle.close();
  }
}

/** A hidden name in the same folder, and so on the same disk, from which a file can be moved into place. */
export function partialBeside(file: string): string {
  return path.join(path.dirname(file), `.${randomUUID()}.partial`);
}

/** A reader sees the old content or the new, never a part of either. A file that was private stays so. */
export async function writeWhole(file: string, content: Content, mode?: number): Promise<void> {
  const partial = partialBeside(file);
  const replaced = await stat(file).catch(undefinedIfMissing);
  try {
    await writeNewFile(partial, content, mode ?? replaced?.mode);
    await rename(partial, file);
  } catch (error) {
    // The user knows the file by its own name.
    if ((error as NodeJS.ErrnoException).path === partial) Object.assign(error as Error, { path: file });
    await rm(partial, { force: true }).catch(() => undefined);
    throw error;
  }
}
