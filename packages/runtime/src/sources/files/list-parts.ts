import { counted, hasWildcards, matchesWildcards } from '@gemline/gems';
import { SOURCE_LIMITS, SourceError } from '../errors';
import type { FileAccess, FileInfo } from './file-access';

/** One file of a Source. */
export interface Part extends FileInfo {
  readonly path: string;
  /** From the folders above it, such as `year=2024`. */
  readonly partitions: readonly (readonly [name: string, value: string | null])[];
}

export interface Parts {
  readonly parts: readonly Part[];
  /** The path is a name, not a pattern. */
  readonly isLiteral: boolean;
}

/** Spark passes over these, such as `_SUCCESS`, checksums, and what Hadoop is still copying. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || (name.startsWith('_') && !name.includes('=')) || name.endsWith('._COPYING_');
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function join(folder: string, name: string): string {
  return folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** As Spark does it, with one character for each escaped byte. */
function unescapeFolderName(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function partitionOf(folderName: string): Part['partitions'][number] | undefined {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(folderName) ?? [];
  if (!name) return undefined;
  return [unescapeFolderName(name), value === '__HIVE_DEFAULT_PARTITION__' ? null : unescapeFolderName(value)];
}

async function collect(files: FileAccess, entry: Part, found: Part[], depth = 0): Promise<void> {
  if (found.length >= SOURCE_LIMITS.parts || depth > SOURCE_LIMITS.nesting) {
    const message = `The preview reads at most ${counted(SOURCE_LIMITS.parts, 'file')}, ${SOURCE_LIMITS.nesting} folders deep. Choose one of them as the sample.`;
    throw new SourceError('limit-exceeded', message);
  }
  if (entry.kind === 'file') return void found.push(entry);
  const names = (await files.list(entry.path)).toSorted();
  if (names.includes('_delta_log')) {
    const message = `${entry.path} is a Delta table, which the preview cannot read. Set the format to Delta, and give a sample file or a schema.`;
    throw new SourceError('unreadable-file', message);
  }
  const paths = names.filter((name) => !isHidden(name)).map((name) => join(entry.path, name));
  const infos = await Promise.all(paths.map((path) => files.stat(path)));
  const own = infos.map((info, index) => (info?.kind === 'folder' ? partitionOf(fileNameOf(paths[index])) : undefined));
  // Spark looks into other folders only once it has found partitions.
  const isPartitioned = entry.partitions.length > 0 || own.some(Boolean);
  for (const [index, info] of infos.entries()) {
    if (!info || (info.kind === 'folder' && !isPartitioned)) continue;
    const partition = own[index];
    const partitions = partition ? [...entry.partitions, partition] : entry.partitions;
    await collect(files, { ...info, path: paths[index], partitions }, found, depth + 1);
  }
}

async function expandPattern(files: FileAccess, pattern: string): Promise<string[]> {
  let paths = [pattern.startsWith('/') ? '/' : ''];
  for (const step of pattern.split('/').filter(Boolean)) {
    const next: string[] = [];
    for (const folder of paths) {
      if (!hasWildcards(step)) next.push(join(folder, step));
      else if ((await files.stat(folder || '.'))?.kind === 'folder') {
        const names = (await files.list(folder || '.')).filter(
          (name) => !isHidden(name) && matchesWildcards(step, name),
        );
        next.push(...names.sort().map((name) => join(folder, name)));
      }
    }
    paths = next;
  }
  return paths;
}

/** The files that Spark would read for a path: a file, a folder of parts, or a pattern. Undefined when nothing is there. */
export async function listParts(files: FileAccess, path: string): Promise<Parts | undefined> {
  const isLiteral = !hasWildcards(path) || (await files.stat(path)) !== undefined;
  const parts: Part[] = [];
  let exists = false;
  for (const match of isLiteral ? [path] : await expandPattern(files, path)) {
    const info = await files.stat(match);
    if (info) await collect(files, { ...info, path: match, partitions: [] }, parts);
    exists ||= info !== undefined;
  }
  return exists ? { parts: parts.filter(({ size }) => size > 0), isLiteral } : undefined;
}
