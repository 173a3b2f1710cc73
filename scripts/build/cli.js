import { build } from 'esbuild';
import { cpSync, existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, ROOT } from '../project.js';
import { writeNotices } from './notices.js';

/** Folders that the command reads as it runs, by their names in the build. `assetPath` finds them. */
const ASSETS = { examples: 'examples', migrations: 'prisma/migrations', spark: 'apps/api/src/spark' };

/** Bundled CommonJS packages call `require`, which a module does not have. */
export const REQUIRE_BANNER =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

/** @type {(out: string) => Promise<void>} */
export async function buildCli(out) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      gemline: 'apps/api/src/cli/main.ts',
      'preview-worker': 'apps/api/src/cli/preview/preview-worker.ts',
      'run-worker': 'apps/api/src/runs/run-worker.ts',
      'server-watch': 'apps/api/src/runs/server-watch.ts',
    },
    outdir: out,
    bundle: true,
    // Each command loads only its own chunks: Express and Prisma are for `serve` alone.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['libsql'],
    banner: { js: REQUIRE_BANNER },
    logLevel: 'warning',
    write: false,
    metafile: true,
  });

  mkdirSync(out, { recursive: true });
  for (const [name, folder] of Object.entries(ASSETS)) {
    const filter = (/** @type {string} */ file) => !/\.ts$|__pycache__|ruff/.test(file);
    cpSync(fromRoot(folder), path.join(out, name), { recursive: true, filter });
  }
  // Whole files, and chunks before the entries that name them, so that a command can run during a build.
  const isEntry = (/** @type {string} */ file) => Number(!/-[A-Z0-9]{8}\.js$/.test(file));
  for (const file of outputFiles.toSorted((a, b) => isEntry(a.path) - isEntry(b.path))) {
    const partial = `${file.path}.${process.pid}`;
    writeFileSync(partial, file.contents, { mode: file.text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(partial, file.path);
  }
  const modules = Object.keys(metafile.inputs).map((file) => fromRoot(file));
  writeNotices(out, modules);
  if (!out.startsWith(ROOT)) makeSelfContained(out);
}

/**
 * A build outside the project has neither its package.json nor libsql's binary above it.
 * @type {(out: string) => void}
 */
function makeSelfContained(out) {
  writeFileSync(path.join(out, 'package.json'), '{ "type": "module" }\n');
  const modules = path.join(out, 'node_modules');
  if (!existsSync(modules)) symlinkSync(fromRoot('node_modules'), modules, 'junction');
}
