import { Results } from '../../support/browser/results';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { byCity, SALES } from './sales';

const [AMOUNT, TOTAL] = [2, 3];

test('the inspector lights up a frame, slides it and follows edits', async ({ page, editor }) => {
  await editor.open({ gems: [SALES, byCity({ total: 'sum(amount)', before: 'lag(amount)' })] });
  await editor.select('by_city');
  const results = new Results(page);
  const explanation = results.inspector.getByRole('status');

  await results.column(TOTAL).nth(3).click();
  await expect(results.grid.getByRole('rowheader', { name: 'city = Oslo 4 rows' })).toBeVisible();
  await expect(results.column(AMOUNT, '[data-partition=true]')).toHaveText(['10', '20', '30', '40']);
  await expect(results.column(AMOUNT, '[data-frame]')).toHaveText(['10', '20']);
  await expect(explanation).toContainText('10 + 20 = 30');

  // The default frame reaches past the current row, to the last row that ties with it.
  await results.press('ArrowDown');
  await expect(results.column(AMOUNT, '[data-frame]')).toHaveText(['10', '20', '30', '40']);
  await expect(results.column(AMOUNT, '[data-peer]')).toHaveText(['30', '40']);
  await expect(results.inspector.getByRole('listitem')).toHaveText([
    'Partition 4 rows',
    'Frame 4 rows',
    'Peers 2 rows tie',
  ]);

  await results.press('ArrowRight');
  await expect(results.column(AMOUNT, '[data-picked]')).toHaveText(['20']);
  await expectAccessible(page);

  await editor.side.getByRole('textbox', { name: /2 expression/ }).fill('lag(amount, 2) + count(*)');
  await expect(results.column(AMOUNT, '[data-picked]')).toHaveText(['10']);
  await results.inspector.getByRole('combobox', { name: 'Window call' }).selectOption('count(*)');
  await expect(explanation).toContainText('count(*) over 4 rows');

  await results.grid.press('Escape');
  await expect(results.inspector).toBeHidden();
  await results.button('Group by partition').click();
  await expect(results.column(AMOUNT)).toHaveText(['30', '5', '10', '20', '40', 'null']);
  await results.expectActive('14');
  await results.grid.press('Enter');
  await expect(explanation).toContainText('lag(amount, 2) takes 10');
});

test("advice shows its evidence, and a column is charted along the window's order", async ({ page, editor }) => {
  await editor.open({ gems: [SALES, byCity({ place: 'row_number()' })] });
  await editor.select('by_city');
  const results = new Results(page);
  await editor.side.getByRole('button', { name: 'Show rows' }).click();
  await expect(results.column(AMOUNT)).toHaveText(['30', '40']);
  await results.button('Show all rows').click();
  await expect(results.column(AMOUNT)).toHaveCount(6);

  await results.button('Chart along the window').click();
  await expect(results.panel.getByRole('img', { name: 'place along day, 2 lines' })).toBeVisible();
  await expect(results.panel.getByRole('listitem')).toHaveText(['Oslo', 'Rome']);
  await results.panel.getByRole('combobox', { name: 'Charted column' }).selectOption('amount');
  const chart = results.panel.getByRole('img', { name: 'amount along day, 2 lines' });
  const missingColours = () =>
    chart.evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const drawn = new Set<string>();
      for (let at = 0; at < data.length; at += 4)
        if (data[at + 3] === 255) drawn.add(`rgb(${data.subarray(at, at + 3).join(', ')})`);
      const legend = [...document.querySelectorAll('[aria-label=Partitions] li > :first-child')];
      return legend.map((stroke) => getComputedStyle(stroke).backgroundColor).filter((colour) => !drawn.has(colour));
    });
  await expect.poll(missingColours).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect.poll(missingColours).toEqual([]);
  await expectAccessible(page);
});
