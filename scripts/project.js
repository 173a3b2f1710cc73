// What the build and set-up scripts share. They are plain JavaScript, as they run before anything is installed.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @type {(...steps: string[]) => string} */
export const fromRoot = (...steps) => path.join(ROOT, ...steps);

/**
 * Runs a program in the project's folder, and tells whether it succeeded.
 * @type {(command: string, args: string[], options?: import('node:child_process').SpawnSyncOptions) => boolean}
 */
export function succeeds(command, args, options = {}) {
  const env = { ...process.env, ...options.env };
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options, env });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/**
 * Runs a step of the set-up, whose failure ends this script. It prints to standard error, as programs read what
 * `npm pack` prints.
 * @type {(command: string, args: string[], env?: NodeJS.ProcessEnv) => void}
 */
export function run(command, args, env) {
  if (!succeeds(command, args, { env, stdio: ['ignore', process.stderr, process.stderr] })) process.exit(1);
}

/**
 * The script behind an installed package's command, to be run with Node.
 * @type {(packageName: string, command?: string) => string}
 */
export function commandOf(packageName, command = packageName) {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve(`${packageName}/package.json`);
  return path.join(path.dirname(manifest), require(manifest).bin[command]);
}
