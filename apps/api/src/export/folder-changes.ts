import { MANIFEST_PATH, digestOf, manifestOf, type ProjectFile } from '@gemline/codegen';
import { mkdir, rm, rmdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { undefinedIfMissing } from '../disk/disk-errors';
import { writeWhole } from '../disk/write-whole';
import { UserError } from '../user-error';

/** The files of an export, and where they go. */
export interface FolderExport {
  readonly folder: string;
  readonly files: readonly ProjectFile[];
  /** Each kind has its own manifest, so that a notebook can sit in a project's folder. */
  readonly kind: 'project' | 'notebook';
}

/** By path, the digest of each file as the last export wrote it. */
type Manifest = ReadonlyMap<string, string>;

/** The manifest says what may be deleted, so none of its paths may leave the folder. */
const insidePath = z
  .string()
  .refine((name) => name.split('/').every((step) => /^[\w.-]+$/.test(step) && !/^\.+$/.test(step)));
const manifestSchema = z.object({ version: z.literal(1), files: z.record(insidePath, z.string()) });

function readIfPresent(file: string): Promise<string | undefined> {
  return readFile(file, 'utf8').catch(undefinedIfMissing);
}

async function readManifest(file: string): Promise<Manifest> {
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

function manifestPath({ folder, files, kind }: FolderExport): string {
  return path.join(folder, kind === 'project' ? MANIFEST_PATH : `.${files[0].path}${MANIFEST_PATH}`);
}

/** A file that is not as the export would have it. */
export interface Change {
  readonly path: string;
  readonly action: 'create' | 'update' | 'remove';
  /** What is there is the user's work: they edited the export's file, or added their own under its name. */
  readonly userWork?: 'edited' | 'added';
  /** The export would write what it wrote the last time. */
  readonly isSameAsBefore: boolean;
}

/** Compares a folder with the files of an export. Files that no export has to do with are not looked at. */
export async function findChanges(target: FolderExport): Promise<Change[]> {
  const { folder, files } = target;
  const manifest = await readManifest(manifestPath(target));
  const wanted = new Map(files.map((file) => [file.path, digestOf(file.content)]));
  const changes: Change[] = [];
  for (const name of new Set([...wanted.keys(), ...manifest.keys()])) {
    const content = await readIfPresent(path.join(folder, name));
    const found = content === undefined ? undefined : digestOf(content);
    if (found === wanted.get(name)) continue;
    const isUsers = found !== undefined && found !== manifest.get(name);
    changes.push({
      path: name,
      action: found === undefined ? 'create' : wanted.has(name) ? 'update' : 'remove',
      userWork: isUsers ? (manifest.has(name) ? 'edited' : 'added') : undefined,
      isSameAsBefore: wanted.get(name) === manifest.get(name),
    });
  }
  return changes;
}

async function removeWithEmptyFolders(folder: string, name: string): Promise<void> {
  await rm(path.join(folder, name), { force: true });
  for (let parent = path.dirname(name); parent !== '.'; parent = path.dirname(parent)) {
    // It fails on a folder that still holds something, which is the test.
    await rmdir(path.join(folder, parent)).catch(() => undefined);
  }
}

/** Makes the changes, and records `files` as what this export stands for. */
export async function applyChanges(target: FolderExport, changes: readonly Change[]): Promise<void> {
  const { folder, files } = target;
  await mkdir(folder, { recursive: true });
  // Removals go first: where case is ignored, a new file may have an old one's name.
  for (const change of changes) if (change.action === 'remove') await removeWithEmptyFolders(folder, change.path);
  for (const file of files.filter((candidate) => changes.some((change) => change.path === candidate.path))) {
    await mkdir(path.dirname(path.join(folder, file.path)), { recursive: true });
    await writeWhole(path.join(folder, file.path), file.content);
  }
  const manifest = manifestOf(files).content;
  const manifestFile = manifestPath(target);
  if ((await readIfPresent(manifestFile)) !== manifest) await writeWhole(manifestFile, manifest);
}
