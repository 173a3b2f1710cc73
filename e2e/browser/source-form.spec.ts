import type { Pipeline } from '@gemline/gems';
import { readFileSync } from 'node:fs';
import { MESSY_FILES, ORDER_ROWS } from '../../packages/runtime/src/sources/testing/messy-files';
import type { Editor } from '../support/browser/editor';
import { expect, expectAccessible, test } from '../support/browser/test';

const SOURCE = { id: 'orders', type: 'Source', config: {} };

const configOf = ({ gems }: Pipeline, id = 'orders') => gems.find((gem) => gem.id === id)?.config;

async function upload(editor: Editor, name: string, content: string | Uint8Array): Promise<void> {
  await editor.side
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content as Uint8Array) });
}

async function firstRow(editor: Editor): Promise<string[]> {
  return (await editor.rows())[0] ?? [];
}

test('a messy upload is detected, asked about, changed and saved in the gem', async ({ page, editor }) => {
  const { side } = editor;
  await editor.open({ gems: [SOURCE] });
  await editor.select('orders');
  const text = 'id;name;day;amount\r\n1;Müller;03/04/2024;1.234,5\r\n2;Zoë;05/06/2024\r\n';
  await upload(editor, 'form-messy.csv', Buffer.from(text, 'latin1'));

  await expect(side.getByLabel('Separator')).toHaveValue(';');
  await expect(side.getByRole('list', { name: 'Malformed rows' })).toContainText('line 3 has 3 cells');
  await expect.poll(() => firstRow(editor)).toEqual(['1', 'Müller', '03/04/2024', '1234.5']);
  await expectAccessible(page);
  await side.getByRole('button', { name: 'windows-1252: "Müller"' }).click();
  await side.getByRole('button', { name: /is 2024-04-03/ }).click();
  await side.getByLabel('Malformed rows', { exact: true }).and(page.locator('select')).selectOption('Skip them');

  await side.getByRole('tab', { name: 'Columns' }).click();
  await side.getByLabel('Column 4 type').fill('decimal(10,2)');
  await side.getByLabel('Column 2 name').fill('customer');
  await side.getByLabel('Read id').uncheck();
  await expect.poll(() => editor.rows()).toEqual([['Müller', '2024-04-03', '1234.50']]);
  await expectAccessible(page);
  expect(configOf(await editor.saved())).toMatchObject({
    path: 'form-messy.csv',
    options: { sep: ';', encoding: 'windows-1252', mode: 'DROPMALFORMED' },
    schema: [{ skip: true }, { name: 'customer' }, { type: 'date', format: 'd/M/yyyy' }, { type: 'decimal(10,2)' }],
  });
});

test('a workbook gets a clean copy, and gzip and Parquet are read in the browser', async ({ page, editor }) => {
  const { side } = editor;
  editor.writeFile('form-cover.xlsx', MESSY_FILES['xlsx with a cover, a title and a margin'].content);
  await editor.open({ gems: [SOURCE] });
  await editor.select('orders');
  await upload(editor, 'form-book.xlsx', MESSY_FILES.xlsx.content);
  await expect(editor.toasts).toContainText('The gem reads a clean copy, form-book.clean.csv');
  await expect.poll(() => firstRow(editor)).toEqual(ORDER_ROWS[0]);

  // With several sheets, the copy waits for the user.
  await side.getByRole('button', { name: 'Choose a workspace file' }).click();
  await page.getByRole('menuitem', { name: /form-cover\.xlsx/ }).click();
  await expect(side.getByLabel('Sheet')).toHaveValue('Orders');
  await side.getByRole('button', { name: 'Save a clean copy' }).click();
  await expect(side.getByLabel('File', { exact: true }).and(page.locator('input'))).toHaveValue('form-cover.clean.csv');

  await upload(
    editor,
    'form.parquet',
    readFileSync(new URL('../../packages/runtime/src/sources/testing/orders.parquet', import.meta.url)),
  );
  await expect.poll(() => firstRow(editor)).toContain('-12345678901234567890.12');
  await upload(editor, 'form.tsv.gz', MESSY_FILES['gzipped TSV'].content);
  await expect.poll(() => firstRow(editor)).toEqual(ORDER_ROWS[0]);
});

test('a production database keeps its sample and never its password, and a Target is set up', async ({
  page,
  editor,
}) => {
  const { side } = editor;
  editor.writeFile('form-sample.csv', 'k,n\na,1\nb,2\n');
  const target = { id: 'out', type: 'Target', inputs: ['orders'], config: {} };
  await editor.open({ gems: [{ ...SOURCE, config: { format: 'csv', path: 'form-sample.csv' } }, target] });
  await editor.select('orders');
  await side.getByRole('button', { name: 'Save as detected' }).click();
  await side.getByRole('tab', { name: 'Sample' }).click();
  await side.getByRole('radio', { name: 'Whole partitions' }).click();
  await side.getByRole('checkbox', { name: 'k', exact: true }).check();

  await side.getByRole('tab', { name: 'Production' }).click();
  await side.getByLabel('The job reads from another location').check();
  await side.getByLabel('Format').selectOption('JDBC');
  await side.getByLabel('JDBC URL').fill('jdbc:postgresql://db/shop?password=hunter2');
  await expect(side.getByRole('alert')).toContainText('Not saved');
  await expect(editor.saveState).toHaveText('Not saved yet');
  await side.getByLabel('JDBC URL').fill('jdbc:postgresql://db/shop');
  await side.getByLabel('Table', { exact: true }).fill('public.orders');
  await side.getByLabel('Password variable').fill('SHOP_PASSWORD');
  await expect.poll(() => firstRow(editor)).toEqual(['a', '1']);
  await expectAccessible(page);

  await editor.select('out');
  await side.getByLabel('Format').selectOption('Parquet');
  await side.getByLabel('Folder').fill('out/orders');
  await side.getByLabel('If it exists').selectOption('Overwrite it');
  await side.getByRole('checkbox', { name: 'k', exact: true }).check();
  await side.getByLabel('More Spark options').fill('compression = zstd');
  await side.getByLabel('Folder').focus();
  await expectAccessible(page);

  const saved = await editor.saved();
  expect(configOf(saved)).toMatchObject({
    format: 'jdbc',
    path: 'public.orders',
    samplePath: 'form-sample.csv',
    sampleKeys: ['k'],
    options: { url: 'jdbc:postgresql://db/shop', password: '${env:SHOP_PASSWORD}' },
  });
  expect(configOf(saved, 'out')).toEqual({
    format: 'parquet',
    path: 'out/orders',
    mode: 'overwrite',
    partitionBy: ['k'],
    options: { compression: 'zstd' },
  });
});

test('a password that is typed key by key is never sent to the server', async ({ page, editor }) => {
  const { side } = editor;
  const config = { format: 'jdbc', path: 'orders', options: { url: 'jdbc:mysql://db/shop' } };
  await editor.open({ gems: [{ id: 'out', type: 'Target', config }] });
  const sent: string[] = [];
  page.on('request', (request) => sent.push(request.postData() ?? ''));
  await editor.select('out');

  const url = side.getByLabel('JDBC URL');
  await url.press('ControlOrMeta+a');
  await url.pressSequentially('jdbc:mysql://etl:2hunter');
  await expect(editor.saveState).toHaveText('Not saved yet');
  await url.pressSequentially('@db/shop');
  await side.getByLabel('Password variable').pressSequentially('hunter');
  await expect(editor.saveState).toHaveText('Not saved yet');
  await side.getByLabel('Password variable').pressSequentially('!');
  await url.focus();
  await expect(side.getByRole('alert')).toHaveText([/Not saved. A secret/, /Not saved. A variable's name/]);
  await side.getByLabel('Password variable').fill('');

  // A port looks like a password until the field is left.
  await url.fill('jdbc:mysql://db:3306');
  await url.blur();
  expect(configOf(await editor.saved(), 'out')).toMatchObject({ options: { url: 'jdbc:mysql://db:3306' } });
  expect(sent.join()).toContain('db:3306');
  expect(sent.join()).not.toContain('hunter');
});

test('a read option without a control of its own can be found, mended, changed and removed', async ({ editor }) => {
  const { side } = editor;
  editor.writeFile('form-options.csv', 'k,n\nNA,1\nnone,2\n');
  const options = { nullValue: 'NA', header: 'maybe' };
  await editor.open({ gems: [{ ...SOURCE, config: { format: 'csv', path: 'form-options.csv', options } }] });
  await editor.select('orders');
  await expect(side.getByRole('tab', { name: 'Production has errors' })).toBeVisible();
  await side.getByRole('button', { name: 'Go to field' }).click();
  const field = side.getByLabel('More Spark options');
  await expect(field).toBeFocused();
  await expect(field).toHaveValue('nullValue=NA\nheader=maybe');

  await field.fill('nullValue=none\nheader=true');
  await field.blur();
  await expect.poll(async () => (await editor.rows()).map(([k]) => k)).toEqual(['NA', 'null']);
  await field.clear();
  await field.blur();
  expect(configOf(await editor.saved())).toHaveProperty('options', { header: 'true' });
});

test('editing the Spark options refuses a secret, and keeps a value that is white space', async ({ editor }) => {
  const config = { format: 'csv', path: 'out', options: { sep: '\t' } };
  await editor.open({ gems: [{ id: 'out', type: 'Target', config }] });
  await editor.select('out');
  const field = editor.side.getByLabel('More Spark options');
  const lines = await field.inputValue();
  await field.fill(`${lines}\nfs.s3a.secret.key=hunter2`);
  await field.blur();
  await expect(editor.side.getByRole('alert')).toContainText('Not saved. A secret');
  await expect(editor.saveState).toHaveText('Not saved yet');

  await field.fill(`${lines}\ncompression=gzip`);
  await field.blur();
  expect(configOf(await editor.saved(), 'out')).toHaveProperty('options', { sep: '\t', compression: 'gzip' });
});

test('a database without a sample opens on its connection', async ({ editor }) => {
  await editor.open({ gems: [{ ...SOURCE, config: { format: 'jdbc', path: 'public.orders' } }] });
  await editor.select('orders');
  await expect(editor.side.getByLabel('Table', { exact: true })).toHaveValue('public.orders');
});

test.describe('in a workspace of its own', () => {
  test.use({ ownServer: {} });

  test('the list of files stops at 200, and a cancelled upload changes nothing', async ({ page, editor }) => {
    for (let index = 0; index < 203; index++) editor.writeFile(`file-${index}.csv`, 'n\n1\n');
    await editor.open({ gems: [SOURCE] });
    await editor.select('orders');
    const choose = editor.side.getByRole('button', { name: 'Choose a workspace file' });
    await choose.click();
    await expect(page.getByRole('menuitem')).toHaveCount(201);
    await expect(page.getByRole('menuitem').last()).toHaveText('For the other 3, type the path');
    await page.keyboard.press('Escape');

    await page.route('**/files/content?path=slow.csv*', () => {});
    await Promise.all([page.waitForRequest(/slow\.csv/), upload(editor, 'slow.csv', 'n\n1\n')]);
    await expect(editor.side.getByText('Uploading…')).toBeVisible();
    await Promise.all([
      page.waitForEvent('requestfailed'),
      editor.side.getByRole('button', { name: 'Cancel' }).click(),
    ]);
    await expect(choose).toBeVisible();
    expect(configOf(await editor.saved())).toHaveProperty('path', '');
  });
});
