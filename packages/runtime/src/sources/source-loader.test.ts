import type { SourceConfig } from '@gemline/gems';
import { gzipSync, strToU8 } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { memoryFiles, type FileAccess } from './files/file-access';
import { SourceLoader } from './source-loader';
import { previewFile, previewSource, sourcePipeline } from './testing/preview-file';

const lines = (count: number, line: (row: number) => string) =>
  Array.from({ length: count }, (_, row) => `${line(row)}\n`).join('');
const preview = (contents: Record<string, string>, config: Partial<SourceConfig>) =>
  previewSource(memoryFiles(contents), sourcePipeline(config));

describe('sampling', () => {
  it('reads a large file only as far as the sample needs', async () => {
    const files = memoryFiles({ 'big.csv': `id,note\n${'1,twenty letters long\n'.repeat(500_000)}` });
    const read = vi.spyOn(files, 'read');
    const { rows, sampled } = await previewSource(files, sourcePipeline({ path: 'big.csv' }), 5);
    expect([rows?.length, sampled]).toEqual([5, true]);
    expect(Math.max(...read.mock.calls.map(([, , end]) => end))).toBeLessThan(400_000);
  });

  it('does not call a file of just the sample size cut, and detects types past a tiny sample', async () => {
    expect((await previewFile('a\n1\n2\n', {}, 2)).sampled).toBe(false);
    expect((await previewFile('a\n1\n2\n2.5\n', {}, 2)).columns).toBe('a double');
  });

  it('keeps every row of the first keys that fit', async () => {
    // The last row is ragged, which only the last batch shows.
    const content = `key,n,note\n${lines(24_000, (row) => `k${row % 1000},${row},x`)}k0,24000\n`;
    const { rows = [], sampled, codes } = await previewFile(content, { sampleKeys: ['KEY'] }, 80);
    const sizes = ['k0', 'k1', 'k2', 'k3'].map((key) => rows.filter((row) => row[0] === key).length);
    expect([sizes, rows.length, sampled, codes]).toEqual([[25, 24, 24, 0], 73, true, ['malformed-rows']]);
    expect((await previewFile(content, { sampleKeys: ['note'] }, 80)).rows).toHaveLength(24_000);
    expect((await previewFile(content, { sampleKeys: ['nope'] })).codes).toEqual(['unknown-column']);
  });

  it('keeps whole keys beside columns that the schema leaves out', async () => {
    const content = `key,at,price\n${lines(12_000, (row) => `${row % 11_000},2024-01-31 10:00:00,1.5`)}`;
    const { rows, codes } = await previewFile(content, { sampleKeys: ['key'], schema: [{ name: 'key' }] }, 2);
    expect([rows, codes]).toEqual([[['0'], ['0']], []]);
  });
});

describe('folders and patterns', () => {
  const parts = {
    'd/_SUCCESS': 'x',
    'd/m=01/a.csv': 'n\n1\n',
    'd/m=01/.a.crc': 'x',
    'd/m=__HIVE_DEFAULT_PARTITION__/b.csv': 'n\n2\n',
  };

  it('reads the parts, with the columns in their folder names', async () => {
    const { columns, rows } = await preview(parts, { path: 'd' });
    expect([columns, rows]).toEqual([
      'n int, m int',
      [
        ['1', '1'],
        ['2', null],
      ],
    ]);
  });

  it('expands a pattern, and a parameter at its default', async () => {
    const pipeline = {
      ...sourcePipeline({ path: 'd/m=*/${name}.c?v' }),
      parameters: [{ name: 'name', type: 'string', default: 'b' }],
    };
    expect((await previewSource(memoryFiles(parts), pipeline)).rows).toEqual([['2']]);
  });

  it('looks into a plain folder only below a partition, and passes over a file that is being copied', async () => {
    const files = { 'd/a.csv': 'n\n1\n', 'd/old/b.csv': 'n\n2\n', 'd/c.csv._COPYING_': 'n\n3\n' };
    expect((await preview(files, { path: 'd' })).rows).toEqual([['1']]);
    const partitioned = { 'd/k=7/a.csv': 'n\n1\n', 'd/k=7/late/b.csv': 'n\n2\n' };
    expect((await preview(partitioned, { path: 'd' })).rows?.join(' ')).toBe('1,7 2,7');
  });

  it('refuses a plain folder of files beside the partitions, as Spark does', async () => {
    const { diagnostics } = await preview({ 'd/k=7/a.csv': 'n\n1\n', 'd/old/b.csv': 'n\n2\n' }, { path: 'd' });
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('d/old/b.csv') }]);
  });

  it.each([
    ['csv', 'n\n1\n'],
    ['json', '{"n":1}\n'],
  ])('needs a clean copy of %s parts in different encodings', async (format, text) => {
    const files = memoryFiles({ [`d/1.${format}`]: text, [`d/2.${format}`]: Buffer.from(`\uFEFF${text}`, 'utf16le') });
    const { rows, codes } = await previewSource(files, sourcePipeline({ path: 'd' }));
    expect([rows, codes]).toEqual([[['1'], ['1']], ['needs-clean-copy']]);
  });

  it.each<[string, Record<string, string>, SourceConfig['schema']?]>([
    ['is a Delta table', { 'd/a.csv': 'n\n1\n', 'd/_delta_log/0.json': '{}' }],
    ['n is both a column of the files and a partition folder', { 'd/n=1/a.csv': 'n\n2\n' }],
    ['does not fit the type of k', { 'd/k=x/a.csv': 'n\n1\n' }, [{ name: 'n' }, { name: 'k', type: 'int' }]],
    ['one workbook at a time', { 'd/a.xlsx': 'PK\x03\x04', 'd/b.xlsx': 'PK\x03\x04' }],
  ])('refuses a folder, saying: %s', async (cause, files, schema?) => {
    const { diagnostics } = await preview(files, { path: 'd', schema });
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(cause) }]);
  });

  it('refuses parts whose headers differ', async () => {
    expect((await preview({ 'd/1.csv': 'a,b\n1,2\n', 'd/2.csv': 'b,a\n1,2\n' }, { path: 'd' })).codes).toEqual([
      'different-headers',
    ]);
  });
});

describe('production locations', () => {
  it('never touch a URL', async () => {
    const files = memoryFiles({});
    const stat = vi.spyOn(files, 'stat');
    for (const config of [{ path: 'https://example.com/a.csv' }, { path: 'a.csv', samplePath: 's3://b/a.csv' }]) {
      const { diagnostics } = await previewSource(files, sourcePipeline(config));
      expect(diagnostics).toMatchObject([
        { code: 'sample-required', message: expect.stringContaining('fetches no URL') },
      ]);
    }
    expect(stat).not.toHaveBeenCalled();
  });

  it('preview their sample, cleaned', async () => {
    const shown = await preview(
      { 's.csv': 'Title\n\nn;d\n1,5;31.01.2024\n' },
      { format: 'table', path: 'sales.orders', samplePath: 's.csv' },
    );
    expect([shown.rows, shown.sampled, shown.codes]).toEqual([[['1.5', '2024-01-31']], true, ['title-rows']]);
  });

  it('have columns without a file, given a typed schema', async () => {
    const shown = await preview({}, { format: 'delta', path: 's3://b/t', schema: [{ name: 'n', type: 'int' }] });
    expect([shown.columns, shown.diagnostics.filter(({ severity }) => severity === 'error')]).toEqual(['n int', []]);
  });
});

describe('the cache', () => {
  const pipeline = sourcePipeline({ path: 'a.csv' });
  const files = memoryFiles({ 'a.csv': 'a\n1\n' });
  const tableFrom = async (loader: SourceLoader) => (await loader.load(pipeline, { sampleRows: 9 })).get('data')?.table;

  it('gives the same table until the file changes', async () => {
    let version = 'old';
    const loader = new SourceLoader({ ...files, stat: async () => ({ kind: 'file', size: 4, version }) });
    const first = await tableFrom(loader);
    expect(await tableFrom(loader)).toBe(first);
    version = 'new';
    expect(await tableFrom(loader)).not.toBe(first);
  });

  it('keeps two samples besides those in use, and no more', async () => {
    const loader = new SourceLoader(files);
    const load = async (sampleRows: number) => (await loader.load(pipeline, { sampleRows })).get('data')?.table;
    const [first, second] = [await load(1), await load(2), await load(3), await load(4)];
    expect(await load(2)).toBe(second);
    expect(await load(1)).not.toBe(first);
  });

  it('does not keep a failure to reach the file', async () => {
    const read = vi.fn<FileAccess['read']>(files.read).mockRejectedValueOnce(new Error('offline'));
    const loader = new SourceLoader({ ...files, read });
    expect([await tableFrom(loader), (await tableFrom(loader))?.rowCount]).toEqual([undefined, 1]);
  });

  it('rejects once it is aborted', async () => {
    const signal = AbortSignal.abort(new Error('stale'));
    await expect(new SourceLoader(files).load(pipeline, { sampleRows: 9, signal })).rejects.toThrow('stale');
  });
});

describe('files that cannot be read', () => {
  it.each<[string, string | Uint8Array, string]>([
    ['a.csv', '', 'is empty'],
    ['a.csv.gz', gzipSync(strToU8(lines(999, String))).subarray(0, 99), 'damaged gzip'],
    ['a.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'Save it as .xlsx'],
    ['a.parquet', 'PAR1', 'not a Parquet file'],
    ['a', 'ORC\n', 'an ORC file'],
    ['a', 'Obj\x01', 'an Avro file'],
    ['a', '%PDF-1.7', 'a PDF document'],
    ['a', 'BZh91AY&SY', 'bzip2'],
    ['a', Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd), 'zstd'],
    ['a', new Uint8Array(64).fill(1), 'neither text, Parquet nor'],
  ])('name the cause: %s', async (path, content, cause) => {
    const { diagnostics } = await previewFile(content, { path });
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(cause) }]);
  });

  it.each<[string, Partial<SourceConfig>, string]>([
    ['PAR1\x15', { format: 'csv' }, 'it is parquet, and the format says csv'],
    ['a\n1\n', { options: { encoding: 'base64' } }, 'base64 is not an encoding'],
    ['a\n"x\ny"\n', { options: { multiLine: false } }, 'Spark would cut rows apart'],
  ])('include %j with %j', async (content, config, cause) => {
    const { diagnostics } = await previewFile(content, config);
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(cause) }]);
  });

  it('include one that is missing', async () => {
    expect((await preview({}, { path: 'gone.csv' })).codes).toEqual(['file-not-found']);
  });
});
