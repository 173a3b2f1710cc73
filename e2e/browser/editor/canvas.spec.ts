import { centreOf } from '../../support/browser/editor';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { CHAIN, LARGE, NUMBERS, SORTED } from './samples';
import { button, chooseFromGemMenu, pick, typeInto, wiring } from './steps';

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
  await editor.drag(editor.gem('loose'), editor.edge('large', 'sorted').locator('path').first(), () =>
    expect(editor.gem('loose'), 'the edge shows through it').toHaveCSS('opacity', '0.35'),
  );
  await expect(editor.gem('sorted'), 'pushed aside, it stays in view').toBeInViewport({ ratio: 0.99 });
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

test('a gem that has edges is only moved when it is dropped on another', async ({ editor }) => {
  await editor.open(CHAIN);
  await editor.drag(editor.gem('sorted'), editor.edge('numbers', 'large').locator('path').first());
  const pipeline = await editor.saved();
  expect(pipeline.gems[2].position!.x).toBeLessThan(LARGE.position.x);
  expect(wiring(pipeline)).toEqual(['numbers', 'large < numbers', 'sorted < large']);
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
    await expect(editor.edge('numbers', 'largest')).toBeAttached();
    await expect(editor.edge('largest', 'sorted')).toBeAttached();
  });
  await step(async () => {
    await chooseFromGemMenu(editor, 'largest', 'Switch off or on');
    await expect(editor.gem('largest')).toContainText('Off');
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

test('an edge says when its count is of a sample', async ({ editor }) => {
  editor.writeFile('long.csv', `n\n${'2\n'.repeat(100_001)}`);
  await editor.open({ gems: [{ ...NUMBERS, type: 'Source', config: { format: 'csv', path: 'long.csv' } }, LARGE] });
  await expect(editor.edge('numbers', 'large').locator('tspan')).toHaveText(['100K', ' rows', 'sample']);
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
