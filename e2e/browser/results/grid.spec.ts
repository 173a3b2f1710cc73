import { downloadFrom, Results } from '../../support/browser/results';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { byCity, SALES } from './sales';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('the grid shows types, nulls and added columns, and is sorted, searched and profiled by keyboard', async ({
  page,
  editor,
}) => {
  await editor.open({ gems: [SALES, byCity({ total: 'sum(amount)', score: 'my_udf(amount)' })] });
  const results = new Results(page);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await expect(results.column(2)).toHaveText(['30', '5', '10', '20', '40', 'null']);
  await expect(results.header('amount')).toHaveAccessibleName('amount, int');
  await expect(results.header('total')).toHaveAccessibleName('total, bigint, added by this gem');
  await expect(results.column(4).first()).toHaveText('not previewed');

  await results.button('Download as CSV').focus();
  await results.press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'Enter');
  await expect(results.column(2)).toHaveText(['5', '10', '20', '30', '40', 'null']);
  await results.press('Enter');
  await expect(results.header('amount')).toHaveAttribute('aria-sort', 'descending');
  await expect(results.column(2)).toHaveText(['40', '30', '20', '10', '5', 'null']);

  await results.press('ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowLeft', 'ControlOrMeta+c');
  await expect.poll(clipboard).toBe('3\t40\n3\t30');

  await results.press('ArrowRight', 'Space');
  const profile = page.getByRole('dialog', { name: 'Column amount' });
  await expect(profile.getByRole('definition')).toHaveText(['1 (16.7%)', '5', '5', '40']);
  await expect(profile.getByRole('listitem')).toHaveCount(5);
  await expect(profile.getByRole('button', { name: 'Hide' })).toBeInViewport({ ratio: 1 });
  expect(await profile.evaluate((popover) => popover.scrollHeight - popover.clientHeight)).toBe(0);
  await expectAccessible(page);
  await profile.getByRole('button', { name: 'Hide' }).press('Enter');
  await expect(results.header('amount')).toBeHidden();
  await expect(results.grid).toBeFocused();

  await results.button('Columns (1 hidden)').press('Enter');
  await page.getByRole('textbox', { name: 'Jump to a column' }).fill('amo');
  await results.press('Enter');
  await results.expectActive('amountint');
  await expect(results.grid).toBeFocused();

  await results.panel.getByRole('textbox', { name: 'Find in the rows' }).fill('rom');
  await expect(results.grid.locator('mark')).toHaveText(['Rom', 'Rom']);
  await expect(results.panel).toContainText('2 of 6 rows');
  await results.button('Copy the rows').click();
  await expect
    .poll(clipboard)
    .toBe('city\tday\tamount\ttotal\tscore\nRome\t1\t5\t5\t(not previewed)\nRome\t2\t\t5\t(not previewed)');
  await results.panel.getByRole('textbox', { name: 'Find in the rows' }).fill('paris');
  await expect(results.panel).toContainText('No row holds “paris”');

  await results.button('Input beside output').click();
  await expect(results.panel.getByRole('grid', { name: 'Input from sales' })).toHaveAttribute('aria-rowcount', '7');
  await expect(results.header('total')).toBeInViewport({ ratio: 0.9 });
});

test("users' text stays text in the grid and in the CSV of each output", async ({ page, editor }) => {
  const texts = ['=SUM(A1:A9)', '</script><img src=x>', '"a", `b`\n${c} {{d}}'];
  const table = {
    id: 'notes',
    type: 'Table',
    config: { columns: [{ name: '=<b>', type: 'string' }], rows: [['plain'], ...texts.map((text) => [text])] },
  };
  const config = { outputs: [{ name: 'plain', condition: "`=<b>` = 'plain'" }], otherwise: 'odd' };
  await editor.open({ gems: [table, { id: 'split', type: 'RowDistributor', inputs: ['notes'], config }] });
  const results = new Results(page);
  await expect(results.column(0)).toHaveText(['plain']);
  await results.panel.getByRole('combobox', { name: 'Output' }).selectOption('odd');
  await expect(results.column(0)).toHaveText(texts.map((text) => text.replace('\n', '↵')));
  const { name, content } = await downloadFrom(results.button('Download as CSV'));
  expect(name).toBe('split.odd.csv');
  expect(content.toString()).toBe(
    '\uFEFF\'=<b>\r\n\'=SUM(A1:A9)\r\n</script><img src=x>\r\n"""a"", `b`\n${c} {{d}}"\r\n',
  );
});

test('a header has room for its name, its type and its marks, and a column keeps within its limits', async ({
  page,
  editor,
}) => {
  const window = byCity({ total_of_2011: 'sum(amount)', n: 'CAST(sum(amount) AS decimal(11,1))' });
  await editor.open({ gems: [SALES, window] });
  const results = new Results(page);
  const cutTexts = () =>
    results.grid
      .locator('[role=columnheader] .truncate')
      .evaluateAll((texts) => texts.flatMap((text) => (text.scrollWidth > text.clientWidth ? text.textContent : [])));
  await results.header('total_of_2011').getByText('total_of_2011').click();
  await expect(results.column(3).first()).toHaveText('5');
  expect(await cutTexts()).toEqual([]);

  await results.button('Group by partition').click();
  const badge = (await results.header('city').getByText('partition').boundingBox())!;
  const arrow = (await results.button('Profile of city').locator('svg').boundingBox())!;
  expect(badge.x + badge.width).toBeLessThanOrEqual(arrow.x);

  await results.column(2).first().click();
  await results.press(...Array<string>(30).fill('+'));
  await expect(results.header('amount')).toHaveCSS('width', '1200px');
  await results.press(...Array<string>(30).fill('-'));
  await expect(results.header('amount')).toHaveCSS('width', '64px');
});

test('the list of columns stops at 200, and finds the others', async ({ page, editor }) => {
  const columns = Array.from({ length: 201 }, (_, index) => ({ target: `c${index}`, expression: 'day' }));
  await editor.open({ gems: [SALES, { id: 'wide', type: 'Reformat', inputs: ['sales'], config: { columns } }] });
  const results = new Results(page);
  await expect(results.header('c0')).toBeVisible();
  await results.button('Columns').click();
  const menu = page.getByRole('dialog', { name: 'Columns' });
  await expect(menu.getByRole('listitem')).toHaveCount(200);
  await expect(menu).toContainText('The first 200 of 201');
  await menu.getByRole('textbox').fill('c200');
  await menu.getByRole('button', { name: 'Jump to c200' }).click();
  await expect(results.header('c200')).toBeInViewport({ ratio: 0.9 });
});

test('a grid whose columns are all hidden says so', async ({ page, editor }) => {
  await editor.open({ gems: [SALES] });
  const results = new Results(page);
  await results.button('Columns').click();
  for (const name of ['city', 'day', 'amount']) await page.getByRole('checkbox', { name: `Show ${name}` }).uncheck();
  await results.press('Escape');
  await results.button('Show all columns').click();
  await expect(results.column(0)).toHaveCount(6);
});

test('a sample says so, and a million rows by 120 columns are drawn a screen at a time', async ({ page, editor }) => {
  editor.writeFile('million.csv', `n\n${Array.from({ length: 1_000_000 }, (_, row) => row + 1).join('\n')}\n`);
  const columns = Array.from({ length: 120 }, (_, index) => ({ target: `c${index}`, expression: 'n' }));
  const source = { id: 'million', type: 'Source', config: { format: 'csv', path: 'million.csv' } };
  await editor.open({ gems: [source, { id: 'wide', type: 'Reformat', inputs: ['million'], config: { columns } }] });
  const results = new Results(page);
  await expect(results.panel).toContainText('100,000 rows');
  await expect(results.panel).toContainText('Computed on a sample');

  await results.button('Sample size').click();
  await page.getByRole('menuitemcheckbox', { name: /1,000,000/ }).click();
  await expect(results.grid).toHaveAttribute('aria-rowcount', '1000001', { timeout: 60_000 });
  await expect(results.panel).not.toContainText('Computed on a sample');

  await results.button('Copy the rows').click();
  await expect(editor.toasts).toContainText('At most 2,000,000 cells can be copied');

  await results.column(0).first().click();
  await results.press('ControlOrMeta+End', 'ArrowUp');
  await results.expectActive('999999');
  await expect(results.column(119).last()).toHaveText('1000000');
  await expect(results.column(119).last()).toBeInViewport({ ratio: 0.9 });
  expect(await results.grid.getByRole('gridcell').count()).toBeLessThan(400);

  await results.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight / 2));
  await expect(results.column(0).nth(6)).toHaveText(/^(499|500)\d{3}$/);
  await expect(results.column(0).nth(6)).toBeInViewport();
});
