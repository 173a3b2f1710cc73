import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, mkdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { SERVER_LIMITS } from '../../apps/api/src/limits';
import { DIST, gemline, jsonLines, runProgram, scratchFolder } from '../support/cli';

const folder = scratchFolder();
afterAll(folder.remove);

const run = (...args: string[]) => gemline(args, { cwd: folder.path });
const contentOf = (name: string) => readFileSync(path.join(folder.path, name), 'utf8');

function write(name: string, content: string): string {
  mkdirSync(path.dirname(path.join(folder.path, name)), { recursive: true });
  writeFileSync(path.join(folder.path, name), content);
  return name;
}

const pipeline = (name: string, ...gems: object[]) =>
  write(`${name}.pipeline.json`, JSON.stringify({ version: 1, name: 'test', gems }));
const table = (rows: unknown[][]) => ({
  id: 'rows',
  type: 'Table',
  config: {
    columns: [
      { name: 'n', type: 'int' },
      { name: 'text', type: 'string' },
    ],
    rows,
  },
});
const filter = (condition: string) => ({ id: 'kept', type: 'Filter', inputs: ['rows'], config: { condition } });

async function previewJson(...args: string[]) {
  const { status, stdout } = await run('preview', '--format', 'json', ...args);
  return { status, reports: jsonLines(stdout) };
}

const good = pipeline(
  'good',
  table([
    [1, 'a,"b"\n\u001b[2J'],
    [20, ''],
    [null, null],
  ]),
);
const broken = pipeline('broken', table([[1, 'a']]), filter('missing > 1'));

test.each([
  [[]],
  [['nonsense']],
  [['preview']],
  [['preview', good, '--format', 'xml']],
  [['preview', good, '--limit', '-1']],
  [['serve', '--port', 'x']],
  [['export', good, '--lang', 'python', '--out', 'job', '--force', '--check']],
  [['run', good, '--param', 'day']],
  [['run', good, '--remote', 'unusable', '--master', 'local']],
])('%j is a wrong call', async (args) => {
  expect(await run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('help') });
});

describe('preview', () => {
  test('JSON has one line for each file, and a bad file stops no other', async () => {
    const newer = write('newer.pipeline.json', '{"version": 99, "name": "x"}');
    const files = ['missing.pipeline.json', write('torn.pipeline.json', '{"version": 1,'), newer, broken, good];
    const { status, reports } = await previewJson(...files, '--limit', '1');
    expect(status).toBe(1);
    expect(reports.map(({ file }) => file)).toEqual(files);
    expect(reports.map(({ diagnostics }) => diagnostics[0]?.code)).toEqual([
      'file-unreadable',
      'invalid-pipeline',
      'invalid-pipeline',
      'unknown-column',
      undefined,
    ]);
    expect(reports[3]).toMatchObject({
      columns: [],
      rows: [],
      rowCount: 0,
      diagnostics: [{ severity: 'error', gem: 'kept' }],
    });
    expect(reports[4]).toEqual({
      file: good,
      columns: [
        { name: 'n', type: 'int' },
        { name: 'text', type: 'string' },
      ],
      rows: [['1', 'a,"b"\n\u001b[2J']],
      rowCount: 3,
      diagnostics: [],
    });
  });

  test('a table aligns its columns, and passes no control character to the terminal', async () => {
    const lines = [
      '   n  text',
      ' int  string',
      '----  --------------',
      '   1  a,"b"\\n\\x1b[2J',
      '  20',
      'NULL  NULL',
      '3 rows',
      '',
    ];
    expect(await run('preview', good)).toEqual({ status: 0, stdout: lines.join('\n'), stderr: '' });
  });

  test('CSV tells null from empty text, and says when it is cut', async () => {
    expect((await run('preview', good, '--format', 'csv')).stdout).toBe('n,text\n1,"a,""b""\n\u001b[2J"\n20,""\n,\n');
    expect((await run('preview', good, '--format', 'csv', '--limit', '1')).stderr).toContain('printed 1 of 3 rows');
  });

  test('--gem shows a gem above a broken one, or one output of several', async () => {
    expect(await previewJson(broken, '--gem', 'rows')).toMatchObject({ status: 0, reports: [{ rows: [['1', 'a']] }] });
    const config = { outputs: [{ name: 'large', condition: 'n > 1' }], otherwise: 'small' };
    const split = pipeline(
      'split',
      table([
        [1, 'a'],
        [2, 'b'],
      ]),
      { id: 'split', type: 'RowDistributor', inputs: ['rows'], config },
    );
    const { reports } = await previewJson(split, broken, '--gem', 'split.small');
    expect(reports[0].rows).toEqual([['1', 'a']]);
    expect(reports[1].diagnostics).toMatchObject([
      { code: 'unknown-gem', message: expect.stringContaining('rows, kept') },
    ]);
  });

  test('a data file stands in for a pipeline, and paths start at the pipeline file', async () => {
    const data = write('nested/data.csv', 'id,city\n1,Lyon\n2,Porto\n3,Milan\n');
    const reader = pipeline('nested/reader', { id: 'in', type: 'Source', config: { format: 'csv', path: 'data.csv' } });
    const renamed = write('nested/renamed.json', contentOf(reader));
    const json = write('data.json', '{"id": 1, "city": "Lyon"}\n'.repeat(3));
    const { reports } = await previewJson(data, reader, renamed, json, '--sample', '2');
    expect(reports).toMatchObject(Array(4).fill({ rowCount: 2, sampled: true }));
    for (const { rows } of reports) expect(rows[0].toSorted()).toEqual(['1', 'Lyon']);
  });

  test('a pipeline file past the limit, and a pipe, are refused unread', async () => {
    const huge = write('huge.pipeline.json', '');
    truncateSync(path.join(folder.path, huge), SERVER_LIMITS.bodyBytes + 1);
    execFileSync('mkfifo', [path.join(folder.path, 'pipe.csv')]);
    expect((await previewJson(huge, 'pipe.csv')).reports).toMatchObject([
      { diagnostics: [{ message: 'The limit for a pipeline file is 32 MiB.' }] },
      { diagnostics: [{ message: expect.stringContaining('it is a pipe') }] },
    ]);
  });

  test('a reader that closes the pipe early is no failure', async () => {
    const long = write('long.csv', `text\n${`${'x'.repeat(1_000)}\n`.repeat(1_000)}`);
    const script = `"$0" "$1" preview ${long} --format csv | head -n 1`;
    const args = ['-o', 'pipefail', '-c', script, process.execPath, path.join(DIST, 'gemline.js')];
    expect(await runProgram('bash', args, { cwd: folder.path })).toEqual({ status: 0, stdout: 'text\n', stderr: '' });
  });

  test('a URL is not fetched, as a path or as a sample', async () => {
    let requests = 0;
    const server = createServer((_request, response) => response.end(`n\n${++requests}\n`)).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/a.csv`;
    const files = [{ path: url }, { path: 'a.csv', samplePath: url }].map((config, index) =>
      pipeline(`url ${index}`, { id: 'in', type: 'Source', config }),
    );
    expect((await previewJson(...files)).reports).toMatchObject(
      Array(2).fill({ rows: [], diagnostics: [{ gem: 'in' }] }),
    );
    expect(requests).toBe(0);
  });
});

test.each([
  [[good], /has no Target/],
  [[good, '--param', 'day=1'], /has no parameter day/],
  [[broken], /kept\.condition: error unknown-column/],
])('run %j is refused before Spark starts', async (args, message) => {
  expect(await run('run', ...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

describe('check and fix', () => {
  const windowed = (name: string, expression: string) =>
    pipeline(
      name,
      table([
        [1, 'a'],
        [2, 'a'],
        [null, 'a'],
      ]),
      {
        id: 'totals',
        type: 'WindowFunction',
        inputs: ['rows'],
        config: {
          partitionBy: ['text'],
          orderBy: [{ expression: 'n', direction: 'asc' }],
          windowUse: [{ target: 'result', expression }],
        },
      },
    );
  const codesOf = async (file: string) =>
    JSON.parse((await run('check', file, '--format', 'json')).stdout).diagnostics.map(
      ({ code }: { code: string }) => code,
    );

  test('an error names its gem and field, and fails the check', async () => {
    const { status, stdout } = await run('check', good, broken);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^good\.pipeline\.json: no problems\nbroken\.pipeline\.json: kept\.condition: error unknown-column: /,
    );
  });

  test('advice from the data is listed with its fix, which clears it', async () => {
    const file = windowed('nulls', 'row_number()');
    expect(await run('check', file)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/window-nulls-first: .*\n {2}fix 1: /),
    });
    expect((await run('fix', file, 'window-nulls-first')).status).toBe(0);
    expect(await codesOf(file)).toEqual([]);
    expect((await run('fix', file, 'window-nulls-first')).stderr).toContain('is not raised');
  });

  test('of several fixes one must be chosen, and advice can be dismissed instead', async () => {
    const file = windowed('choice', 'sum(n)');
    const before = contentOf(file);
    expect(await run('fix', file, 'window-default-frame')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--choice:\n {2}fix 1: .*\n {2}fix 2: /),
    });
    expect(contentOf(file)).toBe(before);
    await run('fix', file, 'window-nulls-first', '--dismiss');
    await run('fix', file, 'window-default-frame', '--choice', '1');
    expect(await codesOf(file)).toEqual([]);
    expect((await previewJson(file)).reports[0].rows.map((row: string[]) => row[2])).toEqual(['3', '3', '3']);
  });

  test('a fix through a symbolic link changes its target, and leaves the link', async () => {
    const file = windowed('linked', 'row_number()');
    const link = path.join(folder.path, 'link.pipeline.json');
    symlinkSync(file, link);
    await run('fix', link, 'window-nulls-first');
    expect([lstatSync(link).isSymbolicLink(), await codesOf(file)]).toEqual([true, []]);
  });

  test.each([
    ['is a data file', write('data.csv', 'n\n1\n'), []],
    ['only advice can be dismissed', broken, ['--dismiss']],
  ])('a fix is refused, and changes nothing: %s', async (reason, file, flags) => {
    const before = contentOf(file);
    expect(await run('fix', file, 'unknown-column', ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(reason),
    });
    expect(contentOf(file)).toBe(before);
  });

  test('a file from a newer Gemline is left untouched', async () => {
    const file = write('later.pipeline.json', '{"version": 2}');
    expect(await run('fix', file, 'window-nulls-first')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('newer Gemline'),
    });
    expect(contentOf(file)).toBe('{"version": 2}');
  });
});
