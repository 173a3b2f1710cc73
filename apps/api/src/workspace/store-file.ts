import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, existsSync, renameSync } from 'node:fs';
import { mkdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { ApiError } from '../contract/errors';
import type { DataFile } from '../contract/files';
import { errorCode } from '../disk/disk-errors';
import { partialBeside, writeNewFile, type Content } from '../disk/write-whole';
import { requireDataFile, statDataFile } from './data-files';
import { STATE_FILES, type Workspace } from './workspace';

export type IfExists = 'rename' | 'replace' | 'refuse';

async function digest(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

async function haveSameBytes(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([stat(a), stat(b)]);
  return first.isFile() && second.isFile() && first.size === second.size && (await digest(a)) === (await digest(b));
}

/** `orders.csv.gz` becomes `orders_2.csv.gz`: readers tell the format by its endings. */
function numbered(file: string, number: number): string {
  return number === 1 ? file : file.replace(/(\.\w+(\.gz)?)?$/i, `_${number}$1`);
}

function refuseTaken(given: string): never {
  throw new ApiError('file-exists', `The workspace already has ${given}.`);
}

/** Moves a finished file into place, and gives the path that it took. */
async function place(workspace: Workspace, staged: string, given: string, ifExists: IfExists): Promise<string> {
  for (let number = 1; ; number++) {
    const candidate = numbered(given, number);
    const file = await workspace.resolve(candidate);
    await mkdir(path.dirname(file), { recursive: true });
    // No await between the look and the move, so that two uploads cannot take one name.
    if (ifExists === 'replace' || !existsSync(file)) {
      renameSync(staged, file);
      return candidate;
    }
    if (ifExists === 'refuse') refuseTaken(given);
    if (await haveSameBytes(staged, file)) return candidate;
  }
}

async function placeFromAnyDisk(
  workspace: Workspace,
  staged: string,
  given: string,
  ifExists: IfExists,
): Promise<string> {
  try {
    return await place(workspace, staged, given, ifExists);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
  }
  // Its folder is another disk, such as a volume that is mounted in the workspace, and no move crosses disks.
  const copy = partialBeside(await workspace.resolve(given));
  await writeNewFile(copy, createReadStream(staged));
  return place(workspace, copy, given, ifExists).finally(() => rm(copy, { force: true }));
}

/** The file appears only once it is whole and on disk. A failure leaves the workspace as it was. */
export async function storeFile(
  workspace: Workspace,
  given: string,
  content: Content,
  ifExists: IfExists,
): Promise<DataFile> {
  const existing = await statDataFile(workspace, given);
  if (existing && ifExists === 'refuse') refuseTaken(given);
  const staged = workspace.statePath(STATE_FILES.scratch, randomUUID());
  await mkdir(path.dirname(staged), { recursive: true });
  await writeNewFile(staged, content);
  try {
    return await requireDataFile(
      workspace,
      await placeFromAnyDisk(workspace, staged, existing?.path ?? given, ifExists),
    );
  } finally {
    await rm(staged, { force: true });
  }
}
