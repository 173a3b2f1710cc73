import { expect, test } from '../support/browser/test';
import { saveImage } from './save-image';

test('editor.png', async ({ page, editor }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Running average and maximum' }).click();
  await editor.canvas.getByRole('group', { name: 'WindowFunction' }).click();
  await expect(editor.side.getByRole('tab', { name: 'WindowUse' })).toBeVisible();
  await editor.drag(page.getByRole('separator', { name: 'Resize: Results' }), { x: 600, y: 350 });
  await page.getByRole('button', { name: 'Fit to view' }).click();
  await editor.results.getByRole('row').nth(5).getByRole('gridcell').last().click();
  await expect(editor.results.locator('[data-frame]').first()).toBeVisible();
  for (let row = 2; row < 9; row++) await page.keyboard.press('ArrowDown');
  await expect(editor.results.getByRole('region', { name: 'Frame inspector' })).toContainText('7 rows');
  await expect(editor.results.locator('[data-frame]').first()).toContainText('2024-03-03');
  await page.mouse.move(0, 0);
  await saveImage(page, 'editor');
});
