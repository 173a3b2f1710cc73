import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { CHAIN, ORDERS_CSV } from './samples';
import { button, chooseFile, chooseFromMenu } from './steps';

test.use({ ownServer: {} });

test('pipelines are opened from examples, renamed, duplicated, downloaded, imported and deleted', async ({
  page,
  editor,
  expectedErrors,
}) => {
  const names = page.getByRole('list', { name: 'Pipelines' }).getByRole('link');
  const act = async (name: string, action: string) => {
    await button(page, `Actions for ${name}`).click();
    await chooseFromMenu(page, action);
  };
  await page.goto('/');
  await expect(page.getByText('No pipelines yet')).toBeVisible();
  await page.getByRole('button', { name: 'Customer order ranking' }).click();
  await expect(editor.edge('orders', 'rank_orders')).toContainText(/\d+ rows/);
  // Leaving at once must not lose the edit, nor list the old name.
  await page.getByLabel('Pipeline name').fill('Ranking');
  await page.goBack();
  await expect(names).toHaveText(['Ranking']);
  await expectAccessible(page);

  await act('Ranking', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('Ranks');
  await button(page, 'Rename').click();
  await expect(button(page, 'Actions for Ranks')).toBeFocused();
  await act('Ranks', 'Duplicate');
  await expect(names).toHaveText([/^Ranks./, 'Ranks']);

  const downloading = page.waitForEvent('download');
  await act('Ranks', 'Download');
  const file = readFileSync(await (await downloading).path(), 'utf8');
  await act('Ranks', 'Move to trash');
  await expect(names).toHaveCount(1);
  await button(editor.toasts, 'Undo').click();
  await expect(names).toHaveCount(2);

  expectedErrors.push(/status of 400/);
  await chooseFile(button(page, 'Import'), 'broken.json', file.slice(0, 50));
  await expect(editor.toasts).toContainText(/broken.json was not imported.*not valid JSON/);
  // The toast lies over a dialog, and dismissing it is not a click beside that.
  await button(page, 'New pipeline').click();
  await page.getByLabel('Dismiss').last().click();
  await button(page.getByRole('dialog'), 'Cancel').click();
  await chooseFile(button(page, 'Import'), 'ranks.pipeline.json', file);
  await expect(editor.gem('rank_orders')).toBeVisible();
});

test('the trash restores a pipeline, or deletes it for good', async ({ page, editor, expectedErrors }) => {
  const [, goneId] = [await editor.store({ ...CHAIN, name: 'Kept' }), await editor.store({ name: 'Gone' })];
  await page.goto('/');
  for (const name of ['Kept', 'Gone']) {
    await button(page, `Actions for ${name}`).click();
    await chooseFromMenu(page, 'Move to trash');
    await expect(page.getByRole('link', { name })).toBeHidden();
  }
  await page.getByRole('link', { name: 'Trash' }).click();
  await button(page.getByRole('listitem').filter({ hasText: 'Kept' }), 'Restore').click();
  await expect(page.getByRole('listitem')).toHaveCount(1);
  await expectAccessible(page);
  await button(page, 'Delete Gone for good').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByText('The trash is empty')).toBeVisible();

  expectedErrors.push(/status of 404/);
  await page.goto(`/pipelines/${goneId}`);
  await expect(page.getByRole('alert')).toContainText('This pipeline could not be opened');
  await expect(page).toHaveTitle('Not opened · Gemline');
  await button(page, 'See all pipelines').click();
  await expect(page.getByRole('list', { name: 'Pipelines' }).getByRole('link')).toHaveText(['Kept']);
});

test('a wrong address leads back to the list, which has a search once it is long', async ({ page, editor }) => {
  for (const name of ['One', 'Two', 'Three', 'Four', 'Five']) await editor.store({ name });
  await editor.store({ name: 'Six', description: 'Follows five' });
  await page.goto('/nowhere');
  await expect(page.getByText('There is no such page')).toBeVisible();
  await button(page, 'See all pipelines').click();
  await page.getByRole('textbox', { name: 'Search pipelines' }).fill('FIVE');
  await expect(page.getByRole('list', { name: 'Pipelines' }).getByRole('link')).toHaveText(['Six', 'Five']);
});

test('deleting a data file names the pipelines that read it', async ({ page, editor, server }) => {
  await editor.store({
    name: 'Reader',
    gems: [{ id: 'orders', type: 'Source', config: { format: 'csv', path: 'orders.csv' } }],
  });
  await page.goto('/files');
  await chooseFile(button(page, 'Upload'), 'orders.csv', ORDERS_CSV);
  await button(page, 'Delete orders.csv').click();
  await expect(page.getByRole('dialog')).toContainText(/read by 1 pipeline.*Reader/);
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  expect(existsSync(path.join(server.dir, 'orders.csv'))).toBe(true);
  await button(page, 'Delete orders.csv').click();
  await button(page, 'Delete anyway').click();
  await expect(page.getByText('No data files yet')).toBeVisible();
  expect(existsSync(path.join(server.dir, 'orders.csv'))).toBe(false);
});
