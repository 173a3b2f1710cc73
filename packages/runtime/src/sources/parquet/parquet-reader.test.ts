import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { memoryFiles } from '../files/memory-files';
import { previewFile, previewSource, sourcePipeline } from '../testing/preview-file';

/** Two rows that Spark wrote with its default settings. The tests on real Spark cover the other types and codecs. */
const content = readFileSync(new URL('../testing/orders.parquet', import.meta.url));

it('keeps decimals, microseconds and nested values exact', async () => {
  const { columns, rows } = await previewFile(content, { path: 'orders.parquet' });
  expect(columns).toBe(
    'id int, amount decimal(22,2), at timestamp, items array<struct<sku:string,n:int>>, fees map<int,string>',
  );
  expect(rows).toEqual([
    ['1', '-12345678901234567890.12', '1969-12-31 23:59:59.999999', '[{a, 2}, null]', '{9 -> x, 1 -> null}'],
    ['2', null, null, null, '{}'],
  ]);
});

it('samples across the parts of a folder, and casts to a declared schema', async () => {
  const files = memoryFiles({ 'd/y=1/a.parquet': content, 'd/y=2/a.parquet': content });
  const schema = [{ name: 'id', type: 'double' }, { name: 'y' }];
  const { rows, sampled } = await previewSource(files, sourcePipeline({ path: 'd', schema }), 3);
  expect([rows, sampled]).toEqual([
    [
      ['1.0', '1'],
      ['2.0', '1'],
      ['1.0', '2'],
    ],
    true,
  ]);
});
