import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

type Manifest = Readonly<Record<string, { readonly file: string; readonly imports?: readonly string[] }>>;

function read(dist: string, file: string): Buffer {
  return readFileSync(path.join(dist, 'web', file));
}

/** The files of a build that must arrive before the editor can draw itself. */
export function editorScripts(dist: string): string[] {
  const manifest = JSON.parse(String(read(dist, '.vite/manifest.json'))) as Manifest;
  const chunks = new Set(['index.html', ...Object.keys(manifest).filter((name) => name.includes('EditorPage'))]);
  for (const chunk of chunks) manifest[chunk].imports?.forEach((imported) => chunks.add(imported));
  return [...chunks].map((chunk) => manifest[chunk].file).filter((file) => file.endsWith('.js'));
}

export function gzippedBytes(dist: string, files: readonly string[]): number {
  return files.reduce((total, file) => total + gzipSync(read(dist, file)).length, 0);
}
