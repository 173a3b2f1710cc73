import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { CHAIN, ORDERS_CSV } from './samples';
import { button, dropFiles, typeInto, wiring } from './steps';

function onDisk(name: string, content: string): string {
  const file = test.info().outputPath(name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('two sources, dropped and pasted, are joined, ranked in a window and split', async ({ page, editor }) => {
  const { side } = editor;
  const orderIds = async () => (await editor.rows()).map(([_customer, id]) => id).sort();
  // Wide enough for the grid to draw every column.
  await page.setViewportSize({ width: 1600, height: 900 });
  await editor.open({ name: 'Two sources' });
  await dropFiles(editor.canvas, [onDisk('sales.csv', ORDERS_CSV)]);
  await editor.select('sales');
  await page.evaluate(() => navigator.clipboard.writeText('customer\tcountry\r\nada\tUK\r\nbo\tSE\r\ncy\tUK\r\n'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect
    .poll(() => editor.rows())
    .toEqual([
      ['ada', 'UK'],
      ['bo', 'SE'],
      ['cy', 'UK'],
    ]);

  await editor.dragGem('Join', 800, 200);
  await editor.connect('sales', 'join_1');
  await editor.connect('pasted', 'join_1', { input: 1 });
  await side
    .getByRole('group', { name: 'Suggested keys' })
    .getByRole('button', { name: /^customer/ })
    .click();

  await editor.paletteGem('WindowFunction').click();
  await button(side, 'country').click();
  await side.getByRole('tab', { name: 'OrderBy' }).click();
  await button(side, 'amount').click();
  await side.getByRole('tab', { name: 'WindowUse' }).click();
  await button(side, 'Add column').click();
  await typeInto(editor, 'Column 1 name', 'place');
  await typeInto(editor, 'Column 1 expression', 'rank()');

  await editor.paletteGem('RowDistributor').click();
  await typeInto(editor, 'Output 1 name', 'smallest');
  await typeInto(editor, 'Output 1 condition', 'place = 1');
  await side.getByRole('checkbox', { name: 'Send the other rows' }).check();
  await editor.paletteGem('Reformat').click();
  await expect.poll(orderIds).toEqual(['2', '6']);
  await editor.select('row_distributor_1');
  await editor.paletteGem('Reformat').click();
  await expect.poll(orderIds).toEqual(['1', '3', '4', '5']);

  expect(wiring(await editor.saved()).slice(2)).toEqual([
    'join_1 < sales, pasted',
    'window_function_1 < join_1',
    'row_distributor_1 < window_function_1',
    'reformat_1 < row_distributor_1.smallest',
    'reformat_2 < row_distributor_1.rest',
  ]);
  await expectAccessible(page);
});

test('an upload can be cancelled while it is sent or read, and a dropped folder is one Source', async ({
  page,
  editor,
}) => {
  await editor.open({ name: 'Uploads' });
  // The request is never answered, as on a slow line.
  await page.route('**/api/files/content?path=slow.csv*', () => undefined);
  await dropFiles(editor.canvas, [onDisk('slow.csv', ORDERS_CSV)]);
  await expect(page.getByRole('progressbar', { name: 'Uploading slow.csv' })).toBeAttached();
  // Even over a dialog, which stays open.
  await button(page, 'Version history').click();
  await page.getByLabel('Cancel the upload of slow.csv').click();
  await button(page.getByRole('dialog'), 'Close').click();
  await expect(page.getByRole('region', { name: 'Uploads' })).toBeHidden();

  // The file arrives, and reading it back never ends.
  await page.route('**/api/files/stat?path=unread.csv', () => undefined);
  await expect.poll(() => page.workers()).toHaveLength(1);
  const starting = page.waitForEvent('worker');
  await dropFiles(editor.canvas, [onDisk('unread.csv', ORDERS_CSV)]);
  const reader = await starting;
  await expect(page.getByRole('region', { name: 'Uploads' })).toContainText('Reading…');
  await Promise.all([reader.waitForEvent('close'), button(page, 'Cancel the upload of unread.csv').click()]);

  onDisk('parts/part-00000.csv', 'n\n1\n2\n');
  await dropFiles(editor.canvas, [path.dirname(onDisk('parts/part-00001.csv', 'n\n3\n'))]);
  await expect.poll(() => editor.rows()).toEqual([['1'], ['2'], ['3']]);
  expect(wiring(await editor.saved())).toEqual(['parts']);
});

test('a dropped pipeline file adds its gems, and cells pasted twice at once get two names', async ({
  page,
  editor,
}) => {
  await editor.open({ name: 'Imports' });
  const file = onDisk('chain.pipeline (1).json', JSON.stringify({ version: 1, name: 'Chain', ...CHAIN }));
  await dropFiles(editor.canvas, [file]);
  await expect(editor.edge('large', 'sorted')).toContainText('3 rows');

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'name\tn\nada\t1\n');
    for (let count = 0; count < 2; count++) document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await expect(editor.gem('pasted_2')).toBeAttached();
  expect(wiring(await editor.saved()).slice(3)).toEqual(['pasted', 'pasted_2']);
});
