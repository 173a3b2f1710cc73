import { expect, expectAccessible, test } from '../../support/browser/test';
import { CHAIN, ORDERS_CSV } from './samples';
import { button, pick, tabTo, wiring } from './steps';

test('a pipeline is made, connected, configured and downloaded with the keyboard alone', async ({ page, editor }) => {
  const { keyboard } = page;
  const { side } = editor;
  const press = async (control: Parameters<typeof tabTo>[0]) => {
    await tabTo(control);
    await keyboard.press('Enter');
  };
  editor.writeFile('keyed.csv', ORDERS_CSV);
  await page.goto('/');
  await press(button(page, 'New pipeline'));
  await keyboard.type('By keyboard\n');
  await press(editor.paletteGem('Source'));
  await tabTo(editor.canvas);
  await keyboard.press('Enter');
  await tabTo(side.getByRole('textbox', { name: 'File', exact: true }));
  await keyboard.type('keyed.csv');
  await keyboard.press('Escape');
  await expect(editor.canvas).toBeFocused();

  await keyboard.press('/');
  await pick(page, 'window');
  await keyboard.press('Enter');
  await press(button(side, 'Add partition key'));
  await keyboard.type('customer ');
  await keyboard.press('ControlOrMeta+K');
  await pick(page, 'go to window');
  await keyboard.press('Enter');
  await tabTo(side.getByRole('tab', { name: 'PartitionBy' }));
  await keyboard.press('End');
  await press(button(side, 'Add column'));
  await keyboard.type('total');
  await tabTo(side.getByRole('textbox', { name: 'Column 1 expression' }));
  await keyboard.type('sum(amount)');
  await expect
    .poll(async () => (await editor.rows()).map((row) => row.at(-1)))
    .toEqual(['75', '85', '75', '85', '75', '5']);

  await keyboard.press('F6');
  await tabTo(editor.canvas);
  await keyboard.press('Escape');
  await keyboard.press('/');
  await pick(page, 'target');
  await keyboard.press('c');
  await pick(page, 'window');
  await keyboard.press('Enter');
  await tabTo(side.getByRole('textbox', { name: 'Folder' }));
  await keyboard.type('out/keyed');
  expect(wiring(await editor.saved())).toEqual([
    'source_1',
    'window_function_1 < source_1',
    'target_1 < window_function_1',
  ]);

  await keyboard.press('Escape');
  await tabTo(side.getByRole('tab', { name: 'Configure' }));
  await keyboard.press('ArrowRight');
  await expect(side.getByRole('textbox', { name: 'Generated code' })).toBeVisible();
  const downloading = page.waitForEvent('download');
  await press(button(side, 'Download the code'));
  expect((await downloading).suggestedFilename()).toMatch(/^by_keyboard.*\.py$/);
});

test('keys go between gems, move and disconnect them, and are listed', async ({ page, editor }) => {
  const { keyboard } = page;
  await editor.open(CHAIN);
  await tabTo(editor.canvas);
  const ring = await page
    .getByRole('region', { name: 'Canvas' })
    .evaluate((canvas) => getComputedStyle(canvas, '::after').borderTopWidth);
  expect(ring).toBe('2px');

  for (const key of ['ArrowRight', 'ArrowRight', 'Shift+ArrowRight', 'Alt+ArrowDown', 'ArrowLeft', 'Shift+F10'])
    await keyboard.press(key);
  await expect(editor.canvas).toHaveAttribute('aria-activedescendant', (await editor.gem('large').getAttribute('id'))!);
  await expect(page.getByRole('menuitem', { name: 'Connect…' })).toBeVisible();
  await keyboard.press('Escape');
  await expect(editor.canvas).toBeFocused();
  await keyboard.press('c');
  await pick(page, 'disconnect sorted');
  const pipeline = await editor.saved();
  expect(wiring(pipeline)).toEqual(['numbers', 'large < numbers', 'sorted']);
  expect(pipeline.gems.map(({ position }) => position!.y)).toEqual([0, 16, 16]);

  await keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Lay out automatically');
  await expectAccessible(page);
  await keyboard.press('Escape');
  await expect(editor.canvas).toBeFocused();
});
