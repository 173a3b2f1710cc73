import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { DIST, scratchFolder, type RunOptions } from './cli';

export interface TestServerOptions extends RunOptions {
  /** Without it, the workspace is a new folder, which `stop` removes. */
  readonly dir?: string;
  readonly port?: number;
  readonly args?: readonly string[];
  /** What to run in place of the build's `gemline`. */
  readonly command?: readonly string[];
}

export interface TestServer {
  readonly url: string;
  readonly dir: string;
  readonly port: number;
  /** All that it has printed. */
  output(): string;
  stop(): Promise<void>;
  /** As a crash would end it. The workspace stays. */
  kill(): Promise<void>;
}

/** Runs `gemline serve` as a process of its own, and resolves once it listens. */
export async function startServer(options: TestServerOptions = {}): Promise<TestServer> {
  const { port = 0, args = [], command = [process.execPath, path.join(DIST, 'gemline.js')], cwd, env } = options;
  const workspace = options.dir === undefined ? scratchFolder() : { path: options.dir, remove: undefined };
  const [program, ...leading] = command;
  const child = spawn(program, [...leading, 'serve', '--port', String(port), '--dir', workspace.path, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(child, 'close');

  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        const printed = /running at (\S+)\n/.exec(output);
        if (printed) resolve(printed[1]);
      });
    }
    closed.then(() => reject(new Error(`The server ended with status ${child.exitCode}:\n${output}`)), reject);
  });

  const end = async (signal: NodeJS.Signals): Promise<void> => {
    child.kill(signal);
    await closed;
  };
  return {
    url,
    dir: workspace.path,
    port: Number(new URL(url).port),
    output: () => output,
    stop: () => end('SIGTERM').then(workspace.remove),
    kill: () => end('SIGKILL'),
  };
}
