import path from 'node:path';
import { build } from 'vite';
import { fromRoot } from '../project.js';
import { writeNotices } from './notices.js';

/** @type {(out: string) => Promise<void>} */
export async function buildWeb(out) {
  const root = fromRoot('apps/web');
  const outDir = path.join(out, 'web');
  /** @type {string[]} */
  const modules = [];
  /** @type {import('vite').Plugin} */
  const listModules = {
    name: 'list-modules',
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        // Fonts are assets, and no chunk lists them.
        const files = output.type === 'chunk' ? output.moduleIds : output.originalFileNames;
        modules.push(...files.map((file) => path.resolve(root, file.replace(/^\0/, ''))));
      }
    },
  };
  await build({
    root,
    logLevel: 'warn',
    plugins: [listModules],
    // Each worker is a build of its own.
    worker: { plugins: () => [listModules] },
    build: { outDir, emptyOutDir: true },
  });
  writeNotices(outDir, modules);
}
