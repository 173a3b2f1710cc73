import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { describeBytes, SERVER_LIMITS } from '../../apps/api/src/limits';
import { RUN_LIMITS } from '../../apps/api/src/runs/limits';
import { LIMITS } from '../../packages/expr/src/limits';
import { PIPELINE_LIMITS } from '../../packages/gems/src/limits';
import { SIZE_LIMITS } from '../../packages/runtime/src/kernels/size-limits';
import { PREVIEW_LIMITS } from '../../packages/runtime/src/limits';
import { SOURCE_LIMITS } from '../../packages/runtime/src/sources/source-limits';
import { DIST, ROOT, runProgram, scratchFolder } from '../support/cli';
import { startServer } from '../support/server';

const USUAL_URL = 'http://127.0.0.1:4780';

const readPage = (page: string) => readFileSync(path.join(ROOT, 'docs', page), 'utf8');

function shellBlocks(page: string): string[] {
  return Array.from(readPage(page).matchAll(/^```sh\n(.*?)^```/gms), ([, block]) => block);
}

/** A folder like the root of a clone, with `gemline` on the PATH. */
function prepareClone(folder: string) {
  cpSync(path.join(ROOT, 'examples'), path.join(folder, 'examples'), { recursive: true });
  const bin = path.join(folder, 'bin');
  mkdirSync(bin);
  writeFileSync(path.join(bin, 'gemline'), `#!/bin/sh\nexec "${process.execPath}" "${DIST}/gemline.js" "$@"\n`, {
    mode: 0o755,
  });
  return { cwd: folder, env: { PATH: bin + path.delimiter + process.env.PATH, GEMLINE_PORT: '0' } };
}

// Only the port differs from the page, as the usual one may be in use.
test.each(['cli.md', 'api.md', 'configuration.md', 'data-files.md'])(
  'the commands of docs/%s run as written',
  async (page) => {
    const folder = scratchFolder();
    onTestFinished(folder.remove);
    const options = prepareClone(folder.path);
    const server = await startServer();
    onTestFinished(server.stop);

    const blocks = shellBlocks(page);
    expect(blocks).not.toEqual([]);
    for (const block of blocks) {
      if (block.startsWith('gemline serve')) {
        // The arguments that startServer adds become the shell's, which ignores them.
        await (await startServer({ ...options, command: ['bash', '-c', `exec ${block}`] })).stop();
      } else {
        const script = block.replaceAll(USUAL_URL, server.url);
        expect(await runProgram('bash', ['-e', '-o', 'pipefail', '-c', script], options), block).toMatchObject({
          status: 0,
        });
      }
    }
  },
);

test.each([
  ['Server', [SERVER_LIMITS]],
  ['Pipeline', [PIPELINE_LIMITS]],
  ['Expression', [LIMITS]],
  ['Sample', [SOURCE_LIMITS]],
  ['Runs', [RUN_LIMITS]],
  ['Preview', [PREVIEW_LIMITS, ...Object.values(SIZE_LIMITS)]],
])('the table of limits has the figures in force for: %s', (heading, groups) => {
  const rows = readPage('configuration.md')
    .split(/^(?=\| \w)/m)
    .find((part) => part.startsWith(`| ${heading} |`));
  const figures = groups
    .flatMap((group) => Object.entries<number>(group))
    .map(([name, limit]) => (name.endsWith('Bytes') ? describeBytes(limit) : limit.toLocaleString('en-US')));
  expect(rows?.match(/\d[\d,]*( [MG]iB)?/g)?.sort()).toEqual(figures.sort());
});
