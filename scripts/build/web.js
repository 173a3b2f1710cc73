import path from 'node:path';
import { build } from 'vite';
import { fromRoot } from '../project.js';

/** @type {(out: string) => Promise<void>} */
export async function buildWeb(out) {
  await build({
    root: fromRoot('apps/web'),
    logLevel: 'warn',
    build: { outDir: path.join(out, 'web'), emptyOutDir: true },
  });
}
