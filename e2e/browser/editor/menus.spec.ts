import { centreOf } from '../../support/browser/editor';
import { expect, test } from '../../support/browser/test';
import { MANY_GEMS } from './many-gems';
import { CHAIN } from './samples';
import { chooseFromGemMenu, chooseFromMenu, pick, wiring } from './steps';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test("an edge's menu inserts a gem, a double-click adds one, and a gem is cut and pasted", async ({ page, editor }) => {
  await editor.open(CHAIN);
  const edge = await centreOf(editor.edge('large', 'sorted').locator('path').first());
  await page.mouse.click(edge.x, edge.y, { button: 'right' });
  await chooseFromMenu(page, 'Add a gem…');
  await expect(page.getByRole('dialog', { name: 'between large and sorted' }).getByRole('option').first()).toHaveText(
    /^WindowFunction/,
  );
  await pick(page, 'limit');
  await expect(editor.gem('sorted'), 'pushed aside, it stays in view').toBeInViewport({ ratio: 0.99 });
  await editor.canvas.dblclick({ position: { x: 120, y: 300 } });
  await pick(page, 'table');

  await chooseFromGemMenu(editor, 'sorted', 'Cut');
  await expect(editor.gem('sorted')).toBeHidden();
  await editor.canvas.click({ button: 'right', position: { x: 450, y: 300 } });
  await chooseFromMenu(page, 'Paste');
  await expect(editor.gem('sorted')).toBeVisible();
  expect(wiring(await editor.saved()).slice(2)).toEqual(['limit_1 < large', 'table_1', 'sorted < limit_1']);
});

test('the search says that it lists only the first matches, and finds the others', async ({ page, editor }) => {
  await editor.open({ gems: MANY_GEMS.gems.slice(0, 75) });
  await editor.canvas.press('/');
  await page.getByRole('combobox', { name: 'Search gems' }).fill('go to gem');
  await expect(page.getByRole('dialog').getByRole('option')).toHaveCount(60);
  await expect(page.getByRole('dialog')).toContainText('The first 60 of 75 are listed');
  await pick(page, '_4_14');
  await expect(page.getByRole('grid', { name: 'Rows of gem_4_14' })).toBeVisible();
});

test('the menu copies without the clipboard API, as over plain HTTP, and cuts nothing that it could not copy', async ({
  page,
  editor,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await editor.open(CHAIN);
  await chooseFromGemMenu(editor, 'large', 'Copy');
  await expect(editor.toasts).toHaveText('Copied');
  await editor.canvas.press('ControlOrMeta+V');
  await expect(editor.edge('numbers', 'large_2')).toBeAttached();

  await page.evaluate(() => (document.execCommand = () => false));
  await chooseFromGemMenu(editor, 'large_2', 'Cut');
  await expect(editor.toasts).toContainText('did not allow copying');
  await expect(editor.gem('large_2')).toBeVisible();
});
