import { randomUUID } from 'node:crypto';
import { open, rename, rm, type FileHandle } from 'node:fs/promises';
import path from 'node:path';

export type Content = string | Uint8Array | AsyncIterable<Uint8Array>;

/** Writes a new file through to the disk. A failure leaves none behind. */
export async function writeNewFile(file: string, content: Content): Promise<void> {
  const handle: FileHandle = await open(file, 'wx');
  try {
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

/** A reader sees the old content or the new, never a part of either. */
export async function writeWhole(file: string, content: Content): Promise<void> {
  const partial = path.join(path.dirname(file), `.${randomUUID()}.partial`);
  await writeNewFile(partial, content);
  try {
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}
