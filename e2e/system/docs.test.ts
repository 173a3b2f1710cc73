import { expect, test } from 'vitest';
import { describeBytes, RUN_LIMITS, SERVER_LIMITS } from '../../apps/api/src/limits';
import { LIMITS } from '../../packages/expr/src/syntax/limits';
import { FILE_LIMITS, PIPELINE_LIMITS } from '../../packages/gems/src/model/limits';
import { SIZE_LIMITS } from '../../packages/runtime/src/kernels/define/size-limits';
import { PREVIEW_LIMITS } from '../../packages/runtime/src/errors/limits';
import { SOURCE_LIMITS } from '../../packages/runtime/src/sources/errors/source-limits';
import { expectBlocksToRun, expectCommandsToRun, readPage } from '../support/manual';

test.each(['cli.md', 'api.md', 'configuration.md', 'data-files.md'])('the commands of docs/%s run as written', (page) =>
  expectCommandsToRun(page),
);

test('the exports that docs/export.md lists run, given a file and a folder', () => {
  const commands = readPage('export.md').match(/(?<=^\| `)gemline export [^`]+/gm) ?? [];
  const example = 'examples/01-customer-order-ranking.pipeline.json';
  return expectBlocksToRun(commands.map((command) => command.replace('FILE', example).replace('DIR', 'job')));
});

test.each([
  ['Server', [SERVER_LIMITS]],
  ['Pipeline', [PIPELINE_LIMITS, FILE_LIMITS]],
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
