import { matchesWildcards } from '@gemline/gems';
import { existsSync, type Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { isHidden } from '../disk/disk-files';
import type { Workspace } from './workspace';

/** Hadoop also knows `[a-c]`, `{a,b}` and escapes. They are taken for `*`: matching too much only warns too often. */
const HADOOP_ONLY = /\[.*\]|\{.*\}|\\./g;

/** Undefined where the server may not look. */
function realFolder(workspace: Workspace, folder: string): Promise<string | undefined> {
  return workspace.resolveForReading(folder).catch(() => undefined);
}

function entriesOf(folder: string): Promise<Dirent[]> {
  return readdir(folder, { withFileTypes: true }).catch(() => []);
}

/** A folder that cannot be looked into stands for whatever it holds. */
async function stepInto(workspace: Workspace, folder: string, step: string): Promise<string[]> {
  const pattern = step.replace(HADOOP_ONLY, '*');
  if (!/[*?]/.test(pattern)) return [path.join(folder, step)].filter((file) => existsSync(file));
  const real = await realFolder(workspace, folder);
  if (real === undefined) return [folder];
  // Spark passes over hidden files, but reads in a hidden folder that a pattern matches.
  return (await entriesOf(real))
    .filter((entry) => !(entry.isFile() && isHidden(entry.name)) && matchesWildcards(pattern, entry.name))
    .map(({ name }) => path.join(folder, name));
}

/**
 * Where Spark may get to from a path: the path itself, what it matches as a pattern, and the folders and links below
 * those. They are absolute, with their links not followed.
 */
export async function pathsReached(workspace: Workspace, given: string): Promise<string[]> {
  const spelled = path.resolve(workspace.root, given);
  if ((await realFolder(workspace, spelled)) === undefined) return [spelled];
  let matches = [workspace.root];
  for (const step of workspace.relative(spelled).split('/')) {
    matches = (await Promise.all(matches.map((folder) => stepInto(workspace, folder, step)))).flat();
  }

  const reached = new Set([spelled, ...matches]);
  // By real path, as links can form a loop.
  const listed = new Set<string>();
  for (const folder of reached) {
    const real = await realFolder(workspace, folder);
    if (real === undefined || listed.has(real)) continue;
    listed.add(real);
    for (const entry of await entriesOf(real)) {
      if (!entry.isFile() && !isHidden(entry.name)) reached.add(path.join(folder, entry.name));
    }
  }
  return [...reached];
}
