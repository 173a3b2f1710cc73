import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { callApi } from './api';
import { runProgram } from './cli';
import { startServer } from './server';

/** Runs a program that must succeed, and gives what it printed. */
export async function mustRun(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await runProgram(program, args, { cwd });
  expect(status, `${program} ${args.join(' ')}\n${stderr}`).toBe(0);
  return stdout;
}

/** Installs Gemline into a new project, as a user would, and gives the path of its command. */
export async function installInto(project: string, spec: string): Promise<string> {
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
  await mustRun(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);
  return path.join(project, 'node_modules/.bin/gemline');
}

/** An installed `gemline` serves the app and an example, and previews and exports that example. */
export async function expectWorkingInstall(command: string): Promise<void> {
  const server = await startServer({ command: [command] });
  try {
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(server.url)).text())?.[1];
    expect((await fetch(`${server.url}${script}`)).headers.get('content-type')).toContain('javascript');

    const { pipeline } = (await callApi(server, 'POST', '/examples/customer-order-ranking/open')).json;
    writeFileSync(path.join(server.dir, 'ranking.pipeline.json'), JSON.stringify(pipeline));
    const gemline = (...args: string[]): Promise<string> =>
      mustRun(server.dir, command, ...args, 'ranking.pipeline.json');
    expect(await gemline('preview')).toContain('order_number');
    expect(await gemline('export', '--lang', 'python')).toContain('F.row_number().over(');
    expect(await gemline('export', '--lang', 'scala')).toContain('object rank_orders');
  } finally {
    await server.stop();
  }
}
