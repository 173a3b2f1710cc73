import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { DIST, ROOT, runProgram, scratchFolder, type RunOptions } from './cli';
import { startServer } from './server';

const USUAL_URL = 'http://127.0.0.1:4780';

export function readPage(page: string): string {
  return readFileSync(path.join(ROOT, 'docs', page), 'utf8');
}

/** A folder like the root of a clone, with `gemline` on the PATH. */
function prepareClone(folder: string): RunOptions {
  cpSync(path.join(ROOT, 'examples'), path.join(folder, 'examples'), { recursive: true });
  const bin = path.join(folder, 'bin');
  mkdirSync(bin);
  writeFileSync(path.join(bin, 'gemline'), `#!/bin/sh\nexec "${process.execPath}" "${DIST}/gemline.js" "$@"\n`, {
    mode: 0o755,
  });
  return { cwd: folder, env: { PATH: bin + path.delimiter + process.env.PATH, GEMLINE_PORT: '0' } };
}

/** Runs the shell blocks of a page under docs/. */
export function expectCommandsToRun(page: string): Promise<void> {
  return expectBlocksToRun(Array.from(readPage(page).matchAll(/^```sh\n(.*?)^```/gms), ([, block]) => block));
}

/** Runs them in turn, in one folder. Only the port differs from what is written, as the usual one may be in use. */
export async function expectBlocksToRun(blocks: readonly string[]): Promise<void> {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const options = prepareClone(folder.path);
  const server = await startServer();
  onTestFinished(server.stop);

  expect(blocks).not.toEqual([]);
  for (const block of blocks) {
    if (block.startsWith('gemline serve')) {
      // The arguments that startServer adds become the shell's, which ignores them.
      await (await startServer({ ...options, command: ['bash', '-c', `exec ${block}`] })).stop();
    } else {
      const script = block.replaceAll(USUAL_URL, server.url);
      const { status, stdout, stderr } = await runProgram('bash', ['-e', '-o', 'pipefail', '-c', script], options);
      expect(status, block + stdout + stderr).toBe(0);
    }
  }
}
