import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { undefinedIfMissing } from '../disk/disk-errors';
import { UserError } from '../user-error';

/** By path, the digest of each file as the last export wrote it. */
export type Manifest = ReadonlyMap<string, string>;

/** The manifest says what may be deleted, so none of its paths may leave the folder. */
const insidePath = z
  .string()
  .refine((name) => name.split('/').every((step) => /^[\w.-]+$/.test(step) && !/^\.+$/.test(step)));
const manifestSchema = z.object({ version: z.literal(1), files: z.record(insidePath, z.string()) });

export function readIfPresent(file: string): Promise<string | undefined> {
  return readFile(file, 'utf8').catch(undefinedIfMissing);
}

export async function readManifest(file: string): Promise<Manifest> {
  const text = await readIfPresent(file);
  if (text === undefined) return new Map();
  try {
    return new Map(Object.entries(manifestSchema.parse(JSON.parse(text)).files));
  } catch {
    throw new UserError(
      `${file} is damaged, or comes from a newer Gemline. Restore it, or delete it and export with --force.`,
    );
  }
}
