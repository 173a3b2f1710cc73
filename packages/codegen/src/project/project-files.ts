import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

export interface ProjectFile {
  /** From the project's folder, with forward slashes. */
  readonly path: string;
  readonly content: string;
}

export const MANIFEST_PATH = '.gemline-export.json';

/** Git may have changed the line ends, which is no edit. */
export function digestOf(content: string): string {
  return bytesToHex(sha256(utf8ToBytes(content.replaceAll('\r\n', '\n'))));
}

/** The record by which a later export into the same folder tells its own files from the user's. */
export function manifestOf(files: readonly ProjectFile[]): ProjectFile {
  const digests = Object.fromEntries(files.map(({ path, content }) => [path, digestOf(content)]));
  return { path: MANIFEST_PATH, content: `${JSON.stringify({ version: 1, files: digests }, undefined, 2)}\n` };
}
