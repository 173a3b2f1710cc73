import { readdirSync } from 'node:fs';
import path from 'node:path';
import { editorScripts, gzippedBytes } from '../../e2e/support/browser/scripts';
import { markdownTable, whole } from '../markdown';

export function firstLoad(dist: string): string {
  const worker = readdirSync(path.join(dist, 'web/assets')).filter((name) => /^main-.*\.js$/.test(name));
  const rows = [
    ['First load: all that the editor needs to draw itself', editorScripts(dist)],
    ["The preview's worker, fetched next and run off the main thread", worker.map((name) => `assets/${name}`)],
  ] as const;
  return markdownTable(
    ['JavaScript', 'kB gzipped'],
    rows.map(([label, files]) => [label, whole(gzippedBytes(dist, files) / 1000)]),
  );
}
