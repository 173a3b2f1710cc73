import { parquetMetadata, type FileMetaData } from 'hyparquet';
import { expect, it } from 'vitest';
import { memoryFiles } from '../files/file-access';
import { ONES_PARQUET, ORDERS_PARQUET } from '../testing/parquet-files';
import { previewFile, previewSource, sourcePipeline } from '../testing/preview-file';
import { checkedSchema } from './parquet-file';

it('keeps decimals, microseconds and nested values exact', async () => {
  const { columns, rows } = await previewFile(ORDERS_PARQUET, { path: 'orders.parquet' });
  expect(columns).toBe(
    'id int, amount decimal(22,2), at timestamp, items array<struct<sku:string,n:int>>, fees map<int,string>',
  );
  expect(rows).toEqual([
    ['1', '-12345678901234567890.12', '1969-12-31 23:59:59.999999', '[{a, 2}, null]', '{9 -> x, 1 -> null}'],
    ['2', null, null, null, '{}'],
  ]);
});

it('samples across the parts of a folder, and casts to a declared schema', async () => {
  const files = memoryFiles({ 'd/y=1/a.parquet': ORDERS_PARQUET, 'd/y=2/a.parquet': ORDERS_PARQUET });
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

it('refuses parts with no column in common', async () => {
  const files = memoryFiles({ 'd/a.parquet': ORDERS_PARQUET, 'd/b.parquet': ONES_PARQUET });
  expect((await previewSource(files, sourcePipeline({ path: 'd' }))).codes).toEqual(['different-headers']);
});

it.each<[string, (footer: FileMetaData) => unknown]>([
  ['two columns have the same name', ({ schema }) => (schema[2].name = 'ID')],
  ['its columns are not those of its schema', (footer) => footer.row_groups[0].columns.pop()],
  ['its row counts do not add up', (footer) => footer.num_rows++],
])('refuses a footer where %s', (cause, damage) => {
  const footer = parquetMetadata(new Uint8Array(ORDERS_PARQUET).buffer);
  damage(footer);
  expect(() => checkedSchema(footer)).toThrow(cause);
});
