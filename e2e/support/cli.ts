import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The build under test. */
export const DIST = process.env.GEMLINE_DIST ?? path.join(ROOT, 'dist');

export interface Finished {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Resolves whatever the exit status is. */
export function runProgram(program: string, args: readonly string[], { cwd, env }: RunOptions = {}): Promise<Finished> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      const status = error ? error.code : 0;
      if (typeof status === 'number') resolve({ status, stdout, stderr });
      else reject(error);
    });
  });
}

export function gemline(args: readonly string[], options?: RunOptions): Promise<Finished> {
  return runProgram(process.execPath, [path.join(DIST, 'gemline.js'), ...args], options);
}

/** What `--format json` printed. */
export function jsonLines(stdout: string): ReturnType<typeof JSON.parse>[] {
  return stdout
    .trimEnd()
    .split('\n')
    .map((line): unknown => JSON.parse(line));
}

export interface ScratchFolder {
  readonly path: string;
  remove(): void;
}

export function scratchFolder(): ScratchFolder {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'gemline-test-')));
  return { path: folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
