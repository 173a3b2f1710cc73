import type { Locator } from '@playwright/test';
import { centreOf } from '../../support/browser/editor';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { MANY_GEMS } from './many-gems';
import { CHAIN } from './samples';
import { button, chooseFromMenu } from './steps';

test('layout, notes, the minimap, panel sizes and the theme', async ({ page, editor }) => {
  await editor.open({
    gems: CHAIN.gems.map((gem, index) => ({ ...gem, position: { x: -60 * index, y: 70 * index } })),
  });
  await button(page, 'Lay out automatically').click();
  expect((await editor.saved()).gems.map(({ position }) => position)).toEqual(
    CHAIN.gems.map(({ position }) => position),
  );

  await editor.canvas.click({ button: 'right', position: { x: 150, y: 290 } });
  await expectAccessible(page);
  await chooseFromMenu(page, 'Add a note');
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeFocused();
  await page.keyboard.type('Check the limit');
  await page.keyboard.press('Escape');
  await editor.drag(
    page.locator('.react-flow__resize-control.bottom.right.handle'),
    await editor.canvasPoint(420, 345),
  );
  await expect.poll(async () => (await editor.saved()).notes![0].width).toBeGreaterThan(300);

  await button(page, 'Minimap').click();
  await editor.drag(page.getByRole('separator', { name: 'Resize: Side panel' }), { x: 780, y: 300 });
  await button(page, 'Theme').click();
  await page.getByRole('menuitemcheckbox', { name: 'Dark' }).click();

  await page.reload();
  await expect(page.getByRole('note')).toHaveText('Check the limit');
  await expect(page.locator('.react-flow__minimap-node')).toHaveCount(4);
  await expect(page.getByRole('separator', { name: 'Resize: Side panel' })).toHaveAttribute('aria-valuenow', '500');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('a fitted view follows the window, a zoomed one stays, and a note grows with its text', async ({
  page,
  editor,
}) => {
  const centre = async (locator: Locator) => Math.round((await centreOf(locator)).x);
  const isCentred = async () => Math.abs((await centre(editor.gem('large'))) - (await centre(editor.canvas))) <= 1;
  await editor.open(CHAIN);
  await expect(editor.edge('large', 'sorted')).toContainText('3 rows');
  await page.setViewportSize({ width: 1600, height: 900 });
  await expect.poll(isCentred).toBe(true);
  await editor.canvas.press('-');
  const zoomedAt = await centre(editor.gem('large'));
  await page.setViewportSize({ width: 1800, height: 900 });

  await editor.canvas.press('n');
  const note = page.getByRole('textbox', { name: 'Note' });
  await note.fill('A line\n'.repeat(7));
  await expect.poll(() => note.evaluate((field) => field.scrollHeight - field.clientHeight)).toBe(0);
  expect(await centre(editor.gem('large'))).toBe(zoomedAt);
});

test('the minimap appears from ten nodes on, and covers none of a fitted pipeline', async ({ page, editor }) => {
  const minimap = page.getByRole('img', { name: 'Minimap' });
  const gems = MANY_GEMS.gems.filter((_, index) => index < 45 && index % 15 < 3);
  await editor.open({ gems });
  await expect(editor.gem('gem_2_2')).toBeVisible();
  await expect(minimap).toBeHidden();

  const expectClear = async () => {
    const [last, map] = [(await editor.gem('gem_3_0').boundingBox())!, (await minimap.boundingBox())!];
    expect(last.y + last.height).toBeLessThan(map.y);
  };
  await editor.open({ gems: [...gems, MANY_GEMS.gems[45]] });
  await expect(expectClear).toPass();
  for (const key of ['+', 'f']) await editor.canvas.press(key);
  await expect(expectClear).toPass();
});
