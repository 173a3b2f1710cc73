import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { ApiError } from '../contract/errors';
import type { DataFile, DataFileList } from '../contract/files';
import { fileInfo, isHidden } from '../disk/disk-files';
import { SERVER_LIMITS } from '../limits';
import type { Workspace } from './workspace';

/** The last two are the catalog that Spark keeps for local runs. */
const NOT_DATA = new Set(['node_modules', 'metastore_db', 'derby.log']);

/** What Spark leaves in a folder that it wrote: parts, or a folder for each value of a partition column. */
const SPARK_OUTPUT = /^_SUCCESS$|^part-\d+|^[^=.]+=[^.]*$/;

export async function statDataFile(workspace: Workspace, given: string): Promise<DataFile | undefined> {
  const info = await fileInfo(await workspace.resolveForReading(given));
  return info && { path: workspace.relative(path.resolve(workspace.root, given)), ...info };
}

export async function requireDataFile(workspace: Workspace, given: string, kind?: DataFile['kind']): Promise<DataFile> {
  const file = await statDataFile(workspace, given);
  if (file && file.kind === (kind ?? file.kind)) return file;
  throw new ApiError('not-found', `The workspace has no ${kind ?? 'file or folder'} named ${given}.`);
}

export async function listFolder(workspace: Workspace, given: string): Promise<string[]> {
  await requireDataFile(workspace, given, 'folder');
  return (await readdir(await workspace.resolveForReading(given))).filter((name) => !isHidden(name)).sort();
}

export async function listDataFiles(workspace: Workspace): Promise<DataFileList> {
  const paths: string[] = [];
  const folders = [''];
  let left = SERVER_LIMITS.listedEntries;
  for (const folder of folders) {
    // One folder that cannot be read should not hide the others.
    const all = await readdir(path.join(workspace.root, folder), { withFileTypes: true }).catch(() => []);
    if (folder !== '' && all.some(({ name }) => SPARK_OUTPUT.test(name))) {
      paths.push(folder);
      continue;
    }
    const entries = all.filter(({ name }) => !isHidden(name) && !NOT_DATA.has(name));
    for (const entry of entries.slice(0, left)) {
      (entry.isDirectory() ? folders : paths).push(path.posix.join(folder, entry.name));
    }
    left -= entries.length;
    if (left < 0) break;
  }
  // A link that leads outside is left out.
  const files = await Promise.all(paths.sort().map((file) => statDataFile(workspace, file).catch(() => undefined)));
  return { files: files.filter((file) => file !== undefined), truncated: left < 0 };
}

/** Of a link, only the link goes. */
export async function deleteDataFile(workspace: Workspace, given: string): Promise<void> {
  await workspace.resolve(given);
  const file = await requireDataFile(workspace, given);
  await rm(path.join(workspace.root, file.path), { recursive: true });
}
