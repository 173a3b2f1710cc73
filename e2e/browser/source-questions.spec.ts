import { expect, test } from '../support/browser/test';

test('amounts are read on upload, and a click settles percentages and a century', async ({ editor }) => {
  const { side } = editor;
  await editor.open({ gems: [{ id: 'loans', type: 'Source', config: {} }] });
  await editor.select('loans');
  const buffer = Buffer.from('price,rate,born\n$3.10,12%,28/02/25\n($4.00),7.5%,14/06/88\n');
  await side.locator('input[type=file]').setInputFiles({ name: 'amounts.csv', mimeType: 'text/csv', buffer });
  const firstRow = async () => (await editor.rows())[0];

  await expect.poll(firstRow).toEqual(['3.1', '12%', '2025-02-28']);
  await side.getByRole('button', { name: '"12%" is 0.12' }).click();
  await expect.poll(firstRow).toEqual(['3.1', '0.12', '2025-02-28']);
  await side.getByRole('button', { name: 'Years 1900 to 1999' }).click();
  await expect.poll(firstRow).toEqual(['3.1', '0.12', '1925-02-28']);
  expect((await editor.rows())[1]).toEqual(['-4.0', '0.075', '1988-06-14']);
});
