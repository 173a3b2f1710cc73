import type { FileAccess } from '@gemline/runtime';
import { lstat, mkdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { ApiError } from '../contract/errors';
import { undefinedIfMissing } from '../disk/disk-errors';
import { isHidden, diskFiles } from '../disk/disk-files';
import { SERVER_LIMITS } from '../limits';

/** Gemline's own files. Like every hidden name, the folder is out of the API's reach. */
export const STATE_FOLDER = '.gemline';

/** It holds the token and every pipeline, which are not for the machine's other users. */
export const STATE_FOLDER_MODE = 0o700;

export const STATE_FILES = { database: 'gemline.db', lock: 'lock', token: 'token', scratch: 'scratch' } as const;

const URI = /^[a-z][a-z0-9+.-]+:\//i;

/** Where a path really leads, whether or not its last steps exist. Undefined for a link to nothing. */
async function followLinks(file: string): Promise<string | undefined> {
  const real = await realpath(file).catch(undefinedIfMissing);
  if (real !== undefined) return real;
  if ((await lstat(file).catch(undefinedIfMissing))?.isSymbolicLink()) return undefined;
  const parent = await followLinks(path.dirname(file));
  return parent && path.join(parent, path.basename(file));
}

/** The one folder that a server reads and writes. Every path from a request goes through `resolve`. */
export class Workspace {
  private constructor(readonly root: string) {}

  static async open(folder: string): Promise<Workspace> {
    await mkdir(folder, { recursive: true });
    await mkdir(path.join(folder, STATE_FOLDER), { recursive: true, mode: STATE_FOLDER_MODE });
    return new Workspace(await realpath(folder));
  }

  statePath(...steps: string[]): string {
    return path.join(this.root, STATE_FOLDER, ...steps);
  }

  /** A path on disk, as a pipeline would spell it. */
  relative(file: string): string {
    return path.relative(this.root, file).split(path.sep).join('/') || '.';
  }

  /** The real path on disk. Refuses whatever is hidden or outside the workspace, by its spelling or through links. */
  async resolve(given: string): Promise<string> {
    const real = await this.resolveForReading(given);
    if (real !== this.root) return real;
    throw new ApiError('bad-request', `${given} is the workspace itself. Name a file or folder in it.`);
  }

  /** The same, but the workspace itself is allowed: a pattern such as `orders_*.csv` has to list it. */
  async resolveForReading(given: string): Promise<string> {
    if (given.includes('\0')) throw new ApiError('bad-request', 'A path cannot hold a NUL character.');
    if (given.length > SERVER_LIMITS.pathCharacters)
      throw new ApiError('bad-request', `The limit for a path is ${SERVER_LIMITS.pathCharacters} characters.`);
    if (URI.test(given)) {
      throw new ApiError(
        'outside-workspace',
        `${given} is a URI. The app reads only files in its workspace, and fetches nothing.`,
      );
    }
    const spelled = path.resolve(this.root, given);
    this.confine(given, spelled);
    const real = await followLinks(spelled);
    if (real === undefined) throw new ApiError('outside-workspace', `${given} is a link to nothing.`);
    this.confine(given, real);
    return real;
  }

  /** As `resolve`, but undefined in place of a refusal. */
  async tryResolve(given: string): Promise<string | undefined> {
    return this.resolve(given).catch(() => undefined);
  }

  private confine(given: string, file: string): void {
    const relative = path.relative(this.root, file);
    const steps = relative.split(path.sep);
    if (steps[0] === '..' || path.isAbsolute(relative)) {
      throw new ApiError(
        'outside-workspace',
        `${given} leads outside the workspace. Upload the file, or copy it into ${this.root}.`,
      );
    }
    if (steps.some(isHidden)) {
      throw new ApiError('outside-workspace', `${given} is hidden: the app leaves names that start with a dot alone.`);
    }
  }
}

/** Sample files for the runtime, from inside the workspace alone. */
export function confinedFiles(workspace: Workspace): FileAccess {
  const disk = diskFiles(workspace.root);
  return {
    ...disk,
    stat: async (path) => disk.stat(await workspace.resolveForReading(path)),
    read: async (path, start, end) => disk.read(await workspace.resolveForReading(path), start, end),
    list: async (path) => disk.list(await workspace.resolveForReading(path)),
  };
}
