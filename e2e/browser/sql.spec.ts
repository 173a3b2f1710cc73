import { expect, expectAccessible, test } from '../support/browser/test';
import { gem, pipelineOf, table } from '../../packages/gems/src/testing/pipelines';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a pasted query with a window mistake gets advice, a fix and an export', async ({ page, editor }) => {
  editor.writeFile('visits.csv', 'shop,day,guests\nA,1,5\nA,2,7\nB,1,9\n');
  await editor.open({ name: 'From SQL' });
  await editor.canvas.click();
  const query =
    '-- The latest count of each shop\nSELECT *, last(guests) OVER (PARTITION BY shop ORDER BY day) AS latest FROM visits';
  await page.evaluate((text) => navigator.clipboard.writeText(text), query);
  await page.keyboard.press('ControlOrMeta+V');
  await editor.select('result');
  const latest = async () => (await editor.rows()).map((cells) => cells[3]);
  await expect.poll(latest).toEqual(['5', '7', '9']);
  await expect(editor.side.getByRole('textbox', { name: 'Comment' })).toHaveValue('The latest count of each shop');
  await expectAccessible(page);

  await editor.side.getByRole('button', { name: "Extend the frame to the partition's end" }).click();
  await expect.poll(latest).toEqual(['7', '7', '9']);
  await editor.side.getByRole('tab', { name: 'Code' }).click();
  await expect(editor.side).toContainText('Window.unboundedFollowing');
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Download/ })
    .click();
  expect((await download).suggestedFilename()).toMatch(/^from_sql/i);
});

test('a SQLStatement completes columns, marks a fault, and turns into gems with subtotals', async ({
  page,
  editor,
}) => {
  const sales = table('sales', { city: 'string', amount: 'int' }, [
    ['Lyon', 1],
    ['Lyon', 2],
    ['Nice', 4],
  ]);
  await editor.open(pipelineOf([sales, gem('totals', 'SQLStatement', ['sales'], { query: 'SELECT cty FROM sales' })]));
  await editor.select('totals');
  await expect(editor.side).toContainText('Did you mean city?');
  const query = editor.side.getByRole('textbox', { name: 'Query' });
  await query.fill('');
  await query.pressSequentially('SELECT amo');
  await expect(page.getByRole('option', { name: /^amount/ })).toBeVisible();
  await query.fill('SELECT city, sum(amount) AS total\nFROM sales\nGROUP BY ROLLUP (city)');
  const rows = [
    ['Lyon', '3'],
    ['Nice', '4'],
    ['null', '7'],
  ];
  await expect.poll(() => editor.rows()).toEqual(rows);
  await expectAccessible(page);

  await editor.side.getByRole('button', { name: 'Turn into gems' }).click();
  await expect(editor.side.getByRole('combobox', { name: 'Subtotals' })).toHaveValue('rollup');
  await expect.poll(() => editor.rows()).toEqual(rows);
  await editor.side.getByRole('combobox', { name: 'Subtotals' }).selectOption('sets');
  await editor.side.getByRole('button', { name: 'Add combination' }).click();
  await expect.poll(() => editor.rows()).toEqual([['null', '7']]);
  await expectAccessible(page);
});
