import { chmod, readdir, stat } from 'node:fs/promises';
import path from 'node:path';

export const OWNER_ONLY_FILE = 0o600;
const OWNER_BITS = 0o700;

/** Takes every right from the group and from others, and gives the owner none. */
export async function keepToOwner(file: string): Promise<void> {
  const { mode } = await stat(file);
  // Some disks have no modes, and refuse to set one.
  if ((mode & 0o077) !== 0) await chmod(file, mode & OWNER_BITS).catch(() => undefined);
}

/** The same for all that a folder holds. */
export async function keepContentsToOwner(folder: string): Promise<void> {
  for (const name of await readdir(folder, { recursive: true })) await keepToOwner(path.join(folder, name));
}
