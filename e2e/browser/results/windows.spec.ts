import type { Locator } from '@playwright/test';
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

test('a rank is explained by the rows ahead of it and those that tie', async ({ page, editor }) => {
  await editor.open({ gems: [SALES, byCity({ place: 'rank()' })] });
  const results = new Results(page);
  const explanation = results.inspector.getByRole('status');
  await results.column(3).nth(4).click();
  await expect(explanation).toHaveText('With 2 rows ahead of it, its rank is 3. It ties with 1 other row.');
  await expect(results.column(AMOUNT, '[data-peer]')).toHaveText(['30', '40']);
  await results.press('ArrowDown');
  await expect(results.column(AMOUNT, '[data-partition=true]')).toHaveText(['5', 'null']);
  await expect(results.column(AMOUNT, '[data-peer]')).toHaveCount(0);
});

test("grouping brings the active cell's partition into sight from its heading", async ({ page, editor }) => {
  const rows = Array.from({ length: 60 }, (_, index) => [index < 30 ? 'Oslo' : 'Rome', index, index]);
  await editor.open({
    gems: [{ ...SALES, config: { ...SALES.config, rows: rows.reverse() } }, byCity({ total: 'sum(amount)' })],
  });
  const results = new Results(page);
  await results.column(AMOUNT).first().click();
  await results.press(...Array<string>(20).fill('ArrowDown'));
  await results.expectActive('39');
  await results.button('Group by partition').click();
  const heading = results.grid.getByRole('rowheader', { name: 'city = Rome 30 rows' });
  const topOf = async (locator: Locator) => (await locator.boundingBox())!.y;
  await expect.poll(async () => Math.round((await topOf(heading)) - (await topOf(results.header('city'))))).toBe(38);
  await results.expectActive('39');
});

test('the inspector does not cover the cell that opened it', async ({ page, editor }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  const sums = Object.fromEntries(Array.from({ length: 14 }, (_, index) => [`total_${index}`, 'sum(amount)']));
  await editor.open({ gems: [SALES, byCity(sums)] });
  const results = new Results(page);
  const inspectLast = async () => {
    await results.column(16).first().click();
    await expect(results.inspector).toBeVisible();
    await expect(results.grid.locator('[data-part=result]')).toBeInViewport({ ratio: 0.9 });
  };
  await inspectLast();
  await results.press('Escape');
  await expect(results.inspector).toBeHidden();
  await inspectLast();
});

test("advice shows its evidence, and a column is charted along the window's order", async ({ page, editor }) => {
  await editor.open({ gems: [SALES, byCity({ place: 'row_number()' })] });
  await editor.select('by_city');
  const results = new Results(page);
  await editor.side.getByRole('button', { name: 'Show rows' }).click();
  await expect(results.column(AMOUNT)).toHaveText(['30', '40']);
  await expect(results.panel).toContainText('2 of 6 rows in 1 partition');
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

test('a frame stays in sight as it slides, and a cell keeps its row when its window has another order', async ({
  page,
  editor,
}) => {
  const rows = Array.from({ length: 40 }, (_, index) => [index + 1]);
  const days = { id: 'days', type: 'Table', config: { columns: [{ name: 'day', type: 'int' }], rows } };
  const columns = [
    { target: 'day', expression: 'day' },
    { target: 'week', expression: 'sum(day) OVER (ORDER BY day ROWS 6 PRECEDING)' },
    { target: 'latest', expression: 'first(day) OVER (ORDER BY day DESC)' },
  ];
  await editor.open({ gems: [days, { id: 'both', type: 'Reformat', inputs: ['days'], config: { columns } }] });
  const results = new Results(page);
  const explanation = results.inspector.getByRole('status');
  await results.column(1).nth(1).click();
  await expect(explanation).toContainText('1 + 2 = 3');

  await results.press('ControlOrMeta+ArrowDown');
  await expect(explanation).toContainText('40 = 259');
  await results.press(...Array<string>(8).fill('ArrowUp'));
  const frame = results.column(0, '[data-frame]');
  await expect(frame).toHaveText(['26', '27', '28', '29', '30', '31', '32']);
  const isUncovered = (cell: Element): boolean => {
    const { x, y, height } = cell.getBoundingClientRect();
    return [y + 1, y + height - 1].every((edge) => document.elementFromPoint(x + 1, edge) === cell);
  };
  expect([await frame.first().evaluate(isUncovered), await frame.last().evaluate(isUncovered)]).toEqual([true, true]);

  await results.press('ArrowRight');
  await expect(explanation).toContainText('first(day) takes 40');
  await expect(frame.last()).toHaveText('32');
  await results.press('ArrowLeft');
  await expect(explanation).toContainText('32 = 203');
});

test('a chart turns its pages when there are more partitions than colours', async ({ page, editor }) => {
  const rows = Array.from({ length: 10 }, (_, index) => [`city ${index}`, 1, index]);
  await editor.open({ gems: [{ ...SALES, config: { ...SALES.config, rows } }, byCity({ total: 'sum(amount)' })] });
  const results = new Results(page);
  await results.button('Chart along the window').click();
  await expect(results.panel.getByRole('listitem')).toHaveCount(8);
  await results.button('Next partitions').click();
  await expect(results.panel.getByRole('listitem')).toHaveText(['city 8', 'city 9']);
  await expect(results.button('Next partitions')).toBeDisabled();
});
