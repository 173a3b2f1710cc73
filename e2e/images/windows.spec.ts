import { Results } from '../support/browser/results';
import { expect, test } from '../support/browser/test';
import { saveImage } from './save-image';

test.use({ viewport: { width: 1820, height: 860 }, ownServer: {} });

test('frame-inspector.png and window-chart.png', async ({ page, editor }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Running average and maximum' }).click();
  const results = new Results(page);
  await results.column(5).nth(2).click();
  await expect(results.inspector).toBeVisible();
  await results.press(...Array<string>(8).fill('ArrowDown'));
  await expect(results.inspector).toContainText('row 9');
  await page.mouse.move(0, 0);
  await saveImage(editor.results, 'frame-inspector');

  await results.button('Chart along the window').click();
  await results.panel.getByRole('combobox', { name: 'Charted column' }).selectOption('running_average');
  await expect(results.panel.getByRole('img', { name: 'running_average along' })).toBeVisible();
  await page.mouse.move(0, 0);
  await saveImage(editor.results, 'window-chart');
});
