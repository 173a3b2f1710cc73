import type { Locator } from '@playwright/test';
import { centreOf } from '../../support/browser/editor';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { CHAIN, LARGE, NUMBERS, SORTED } from './samples';
import { button, chooseFromGemMenu, chooseFromMenu, pick, typeInto, wiring } from './steps';

test('edges are drawn, refused when they would loop, deleted, and lead to a new gem', async ({ page, editor }) => {
  await editor.open({ gems: [NUMBERS, LARGE, { ...SORTED, inputs: [] }] });
  await editor.drag(editor.port('large', 'source'), editor.gem('sorted'));
  await expect(editor.edge('large', 'sorted')).toContainText('3 rows');

  await editor.drag(editor.port('sorted', 'source'), editor.port('large', 'target'), () =>
    expect(page.locator('.react-flow__connection.invalid')).toBeAttached(),
  );
  await expect(editor.toasts).toContainText('That would make a loop');
  expect(wiring(await editor.saved())).toEqual(['numbers', 'large < numbers', 'sorted < large']);

  const { x, y } = await centreOf(editor.edge('large', 'sorted').locator('path').first());
  await page.mouse.click(x, y);
  await page.keyboard.press('Delete');
  await editor.drag(editor.port('large', 'source'), await editor.canvasPoint(540, 290));
  await expect(page.getByRole('dialog', { name: 'Add a gem after large' })).toBeVisible();
  await expectAccessible(page);
  await pick(page, 'dedup');
  expect(wiring(await editor.saved())).toEqual(['numbers', 'large < numbers', 'sorted', 'deduplicate_1 < large']);
});

test('a gem dropped on an edge is inserted, from the palette or from the canvas', async ({ page, editor }) => {
  await editor.open({ gems: [NUMBERS, LARGE, SORTED, { id: 'loose', type: 'Limit', position: { x: 0, y: 130 } }] });
  await editor.drag(editor.gem('loose'), editor.edge('large', 'sorted').locator('path').first());
  await editor.drag(editor.paletteGem('Reformat'), editor.edge('numbers', 'large').locator('path').first());
  const pipeline = await editor.saved();
  expect(wiring(pipeline)).toEqual([
    'numbers',
    'large < reformat_1',
    'sorted < loose',
    'loose < large',
    'reformat_1 < numbers',
  ]);
  expect(pipeline.gems.map(({ position }) => position!.x / 272)).toEqual([0, 2, 4, 3, 1]);
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  expect(wiring(await editor.saved())).toEqual(['numbers', 'large < numbers', 'sorted < large', 'loose']);
});

test('undo and redo cover every kind of edit', async ({ page, editor }) => {
  await editor.open(CHAIN);
  const states = [await editor.saved()];
  const step = async (action: () => Promise<void>) => {
    await action();
    states.push(await editor.saved());
    expect(states.at(-1)).not.toEqual(states.at(-2));
  };
  await step(async () => editor.drag(editor.gem('large'), await editor.canvasPoint(340, 280)));
  await step(() => editor.side.getByRole('textbox', { name: 'Condition' }).fill('n > 3'));
  await expect(editor.edge('large', 'sorted')).toContainText('1 row');
  await step(async () => {
    await chooseFromGemMenu(editor, 'large', 'Rename…');
    await page.getByRole('dialog').getByRole('textbox').fill('Sorted');
    await expect(page.getByRole('dialog')).toContainText('Another gem is named Sorted.');
    await page.getByRole('dialog').getByRole('textbox').fill('largest');
    await page.keyboard.press('Enter');
    await expect(editor.edge('largest', 'sorted')).toBeAttached();
  });
  await step(async () => {
    await chooseFromGemMenu(editor, 'largest', 'Switch off or on');
    await expect(editor.edge('largest', 'sorted')).toContainText('4 rows');
  });
  await step(async () => {
    await chooseFromGemMenu(editor, 'sorted', 'Delete');
    await expect(editor.gem('sorted')).toBeHidden();
  });
  await step(() => editor.side.getByRole('textbox', { name: 'Description' }).fill('The largest'));
  await step(() => editor.paletteGem('Limit').click());
  await step(() => editor.connect('numbers', 'limit_1'));
  await editor.select('limit_1');
  for (const key of ['ControlOrMeta+D', 'l', 'n']) await step(() => editor.canvas.press(key));

  for (const state of states.toReversed().slice(1)) {
    await button(page, 'Undo').click();
    expect(await editor.saved()).toEqual(state);
  }
  for (let count = 1; count < states.length; count++) await page.keyboard.press('ControlOrMeta+Shift+Z');
  expect(await editor.saved()).toEqual(states.at(-1));
});

test('several gems are selected, moved, duplicated, and pasted into another pipeline', async ({ page, editor }) => {
  await editor.open(CHAIN);
  await editor.select('numbers');
  await editor.gem('sorted').click({ modifiers: ['Shift'] });
  await expect(editor.side).toContainText('2 gems selected');
  await page.keyboard.press('Escape');

  await page.keyboard.down('Shift');
  await editor.drag(await editor.canvasPoint(10, 100), await editor.canvasPoint(380, 260));
  await page.keyboard.up('Shift');
  await editor.drag(editor.gem('large'), await editor.canvasPoint(342, 100));
  const [numbers, large, sorted] = (await editor.saved()).gems.map(({ position }) => position!.y);
  expect([large < 0, numbers, sorted]).toEqual([true, large, 0]);

  await page.keyboard.press('ControlOrMeta+C');
  await page.keyboard.press('ControlOrMeta+D');
  expect(wiring(await editor.saved()).slice(3)).toEqual(['numbers_2', 'large_2 < numbers_2']);

  await editor.open({ name: 'Another' });
  await editor.canvas.press('ControlOrMeta+V');
  await expect(editor.edge('numbers', 'large')).toContainText('4 rows');
  await page.keyboard.press('ControlOrMeta+X');
  expect((await editor.saved()).gems).toEqual([]);
});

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

test('gems that share a name in a file are told apart', async ({ editor }) => {
  await editor.open({ gems: [NUMBERS, LARGE, { ...SORTED, id: 'large' }] });
  await expect(editor.toasts).toContainText('renamed: large_2');
  expect(wiring(await editor.saved())).toEqual(['numbers', 'large < numbers', 'large_2 < large']);
});

test('a problem marks its gem, and the list jumps to its field', async ({ page, editor }) => {
  const config = {
    orderBy: [{ expression: 'nope', direction: 'asc' }],
    windowUse: [{ target: 'r', expression: 'rank()' }],
  };
  await editor.open({
    gems: [NUMBERS, { ...LARGE, id: 'ranks', type: 'WindowFunction', config }, { ...SORTED, inputs: ['ranks'] }],
  });
  await expect(editor.gem('ranks').getByRole('img', { name: '1 error' })).toBeVisible();
  await expect(editor.gem('sorted')).toContainText('Waiting');
  await page.getByRole('tab', { name: 'Problems' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: /error in ranks.*nope/ }).click();
  await expect(page.getByRole('textbox', { name: 'Order key 1' })).toBeFocused();
  await typeInto(editor, 'Order key 1', 'n');
  await expect(editor.edge('ranks', 'sorted')).toContainText('4 rows');
  await expect(editor.gem('ranks').getByRole('img', { name: /error/ })).toBeHidden();
});
