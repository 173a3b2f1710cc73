import { PIPELINE_LIMITS, type SourceConfig } from '@gemline/gems';
import { gzipSync, strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { PREVIEW_LIMITS } from '../errors/limits';
import { lowerLimit } from '../testing/lower-limit';
import { CellGrid } from './cells/cell-grid';
import { SOURCE_LIMITS } from './errors/source-limits';
import { memoryFiles, type FileAccess } from './files/file-access';
import { checkUnpackedLines } from './files/gzip-size';
import type { Part } from './files/list-parts';
import { ONES_PARQUET, ORDERS_PARQUET } from './testing/parquet-files';
import { previewFile, previewSource, sourcePipeline, type Shown } from './testing/preview-file';
import { workbook } from './testing/workbooks';

type Case = [name: string, path: string, content: string | Uint8Array];

const MEBIBYTE = 2 ** 20;

const list = <Item>(length: number, item: (index: number) => Item) => Array.from({ length }, (_, index) => item(index));
const previewFolder = (files: FileAccess) => previewSource(files, sourcePipeline({ path: 'd' }));

function expectRefusal({ diagnostics }: Shown, limit: string): void {
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(limit) }]);
}

describe('the limit on decompressed size', () => {
  const LIMIT = MEBIBYTE / 8;

  it('is 512 MiB', () => {
    expect(() => new CellGrid().reserveBytes(SOURCE_LIMITS.decompressedBytes + 1)).toThrow('512 MiB');
  });

  it.each<Case>([
    ['the text of gzipped CSV', 'a.csv.gz', gzipSync(strToU8(`a,b\n${`1,${'x'.repeat(500)}\n`.repeat(500)}`))],
    [
      'the cells that short rows lack',
      'a.csv',
      `${list(100, (n) => `c${n}`).join()}\n${`${','.repeat(99)}1\n`.repeat(60)}${'1\n'.repeat(500)}`,
    ],
    ['the text of gzipped JSON', 'a.json.gz', gzipSync(strToU8(`{"a":"${'x'.repeat(500)}"}\n`.repeat(500)))],
    ['the keys that JSON rows lack', 'a.json', list(200, (n) => `{"k${n}":1}\n`).join('')],
    ['the keys that nested objects lack', 'a.json', list(200, (n) => `{"a":{"k${n}":1}}\n`).join('')],
    ['a sheet', 'a.xlsx', workbook({ Data: list(10_000, () => [1, 2]) })],
    ['the cells of Parquet that repeats one value', 'a.parquet', ONES_PARQUET],
  ])('counts %s', async (_, path, content) => {
    expect(content.length).toBeLessThan(LIMIT);
    expect((await previewFile(content, { path })).rows).toBeDefined();
    lowerLimit(SOURCE_LIMITS, 'decompressedBytes', LIMIT);
    expectRefusal(await previewFile(content, { path }), 'takes more than 0.125 MiB');
  });

  it('counts the members of a gzip file together, and only as far as the sample goes', async () => {
    const member = gzipSync(strToU8(`1,${'x'.repeat(97)}\n`.repeat(1000)));
    const content = Buffer.concat(list(30, () => member));
    const check = (rows: number) =>
      checkUnpackedLines(memoryFiles({ 'a.gz': content }), [{ path: 'a.gz', size: content.length } as Part], rows);
    lowerLimit(SOURCE_LIMITS, 'decompressedBytes', MEBIBYTE);
    await expect(check(10_000)).resolves.toBeUndefined();
    await expect(check(20_000)).rejects.toThrow('takes more than 1 MiB');
  });

  it('counts the pages of all Parquet files in a sample together', async () => {
    const parts = (count: number) =>
      memoryFiles(Object.fromEntries(list(count, (n) => [`d/${n}.parquet`, ORDERS_PARQUET])));
    lowerLimit(SOURCE_LIMITS, 'decompressedBytes', 4096);
    expect((await previewFolder(parts(2))).rows).toHaveLength(4);
    expectRefusal(await previewFolder(parts(50)), 'The sample takes more than');
  });

  it.each<Case>([
    ['The workbook', 'a.xlsx', workbook({ Data: [['a'], [1]] })],
    ['A Parquet row group', 'a.parquet', ORDERS_PARQUET],
  ])('holds for the stored bytes too: %s', async (what, path, content) => {
    lowerLimit(SOURCE_LIMITS, 'decompressedBytes', 100);
    expectRefusal(await previewFile(content, { path }), `${what} takes more than`);
  });
});

describe('the limit on one record', () => {
  it.each(['a.csv.gz', 'a.json.gz'])('stops a small %s that unpacks to an endless line', async (path) => {
    const member = gzipSync(new Uint8Array(MEBIBYTE).fill(0x61));
    expectRefusal(await previewFile(Buffer.concat(list(40, () => member)), { path }), 'longer than 16 MiB');
  });
});

describe('the limit on columns', () => {
  const names = list(PIPELINE_LIMITS.columns + 1, (n) => `c${n}`);

  it.each<Case>([
    ['a header', 'a.csv', `${names.join()}\n`],
    ['JSON keys', 'a.json', JSON.stringify(Object.fromEntries(names.map((name) => [name, 1])))],
    ['a cell far to the right in a sheet', 'a.xlsx', workbook({ Data: [[{ xml: '></c><c r="XFD1"><v>1</v>' }]] })],
  ])('holds for %s', async (_, path, content) => {
    expectRefusal(await previewFile(content, { path }), 'more than 5,000 columns');
  });

  it('holds for first rows that are far wider than their header', async () => {
    const config: Partial<SourceConfig> = { options: { skipRows: 0, header: true, sep: ',' } };
    expectRefusal(await previewFile(`a,b\n${','.repeat(400_000)}\n`, config), 'more than 5,000 columns');
  });

  it('holds for Parquet', async () => {
    lowerLimit(PIPELINE_LIMITS, 'columns', 4);
    expectRefusal(await previewFile(ORDERS_PARQUET, { path: 'a.parquet' }), 'The file has more than 4 columns');
  });
});

describe('the limit on nesting', () => {
  const nested = (depth: number) =>
    memoryFiles({ [`d/${list(depth - 1, (n) => `k${n}=1/`).join('')}a.csv`]: 'n\n1\n' });

  it('holds for folders', async () => {
    expect((await previewFolder(nested(SOURCE_LIMITS.nesting))).rows).toHaveLength(1);
    expectRefusal(await previewFolder(nested(SOURCE_LIMITS.nesting + 1)), '64 folders deep');
  });

  it('holds for JSON', async () => {
    expectRefusal(await previewFile(`{"a":${'['.repeat(99)}`, { path: 'a.json' }), 'nested more than 64 deep');
  });

  it('holds for Parquet types', async () => {
    lowerLimit(SOURCE_LIMITS, 'nesting', 3);
    expectRefusal(await previewFile(ORDERS_PARQUET, { path: 'a.parquet' }), 'items is nested more than 3 deep');
  });
});

it('refuses a folder with more files than the limit', async () => {
  const names = list(SOURCE_LIMITS.parts + 1, (part) => `${part}.csv`);
  const stat: FileAccess['stat'] = async (path) => ({ kind: path === 'd' ? 'folder' : 'file', size: 1, version: '' });
  expectRefusal(await previewFolder({ ...memoryFiles({}), stat, list: async () => names }), 'at most 20,000 files');
});

it('refuses a whole partition with more rows than the limit', async () => {
  lowerLimit(PREVIEW_LIMITS, 'producedRows', 5);
  const preview = (rows: number) => previewFile(`key\n${'x\n'.repeat(rows)}`, { sampleKeys: ['key'] }, 2);
  expect((await preview(5)).rows).toHaveLength(5);
  expectRefusal(await preview(6), 'One partition has more than 5 rows');
});
