import { ORDERS, gem } from '@gemline/gems/testing';
import type { Editor } from '../support/browser/editor';
import { expect, expectAccessible, test } from '../support/browser/test';

const BY_CUSTOMER = { partitionBy: ['customer_id'], orderBy: [{ expression: 'placed' }] };

async function openWindow(editor: Editor, config: object) {
  await editor.open({ gems: [ORDERS, gem('windowed', 'WindowFunction', ['orders'], config)] });
  await editor.select('windowed');
}

const lastColumn = async (editor: Editor) => (await editor.rows()).map((row) => row.at(-1));

test('an expression field completes, explains, underlines and gives its type', async ({ editor, page }) => {
  await openWindow(editor, { ...BY_CUSTOMER, windowUse: [{ target: 'before' }] });
  const field = editor.side.getByRole('textbox', { name: 'Column 1 expression' });
  await field.click();
  await page.keyboard.type('lag');
  await page.getByRole('option', { name: /^lag/ }).click();
  await expect(page.locator('.cm-signature')).toContainText('lag(');
  await page.keyboard.type('amo');
  await page.getByRole('option', { name: /^amount/ }).click();
  await expect(field).toHaveText('lag(amount)');
  await expect(editor.side.getByTitle('Result type: decimal(8,2)')).toBeVisible();

  // In one go, before CodeMirror hears of the selection: Chromium then leaves the colour of `lag` on the line.
  await field.evaluate((content) => {
    getSelection()?.selectAllChildren(content);
    document.execCommand('insertText', false, 'lag(amont)');
  });
  await expect(field.locator('.cm-underline-error')).toHaveText('amont');
  await expect(editor.side.locator('[data-code=unknown-column]')).toContainText('amount');
  await expect(editor.side.getByRole('tab', { name: 'WindowUse has errors' })).toBeVisible();
  await field.blur();
  await expectAccessible(page);
});

test('the columns that an empty field offers do not come back after a bracket', async ({ editor, page }) => {
  await openWindow(editor, { ...BY_CUSTOMER, windowUse: [{ target: 'place' }] });
  const field = editor.side.getByRole('textbox', { name: 'Column 1 expression' });
  const columns = page.getByRole('option', { name: /^order_id/ });
  await field.click();
  await expect(columns).toBeVisible();
  await page.keyboard.type('rank()');
  await expect.poll(() => lastColumn(editor)).toEqual(['1', '2', '3', '1', '2']);
  await expect(columns).toBeHidden();
  await page.keyboard.press('Enter');
  await expect(field).toHaveText('rank()');
});

test('the Frame tab says what each row sees, and marks a wrong offset', async ({ editor, page }) => {
  await openWindow(editor, { ...BY_CUSTOMER, windowUse: [{ target: 'n', expression: 'count(*)' }] });
  await editor.side.getByRole('tab', { name: 'Frame' }).click();
  const lit = editor.side.getByTestId('frame-diagram').locator('[data-in-frame=true]');
  await expect(editor.side.getByText(/default is .* all rows tied with it/)).toBeVisible();
  await expect(lit).toHaveCount(7);

  await editor.side.getByRole('button', { name: 'Centred on 3 rows' }).click();
  await expect(editor.side.getByText(/from 1 row before the current row to 1 row after/)).toBeVisible();
  await expect(lit).toHaveCount(3);
  await expect.poll(() => lastColumn(editor)).toEqual(['2', '3', '2', '2', '2']);
  await expectAccessible(page);

  await editor.side.getByRole('textbox', { name: 'Start offset' }).fill('1.5');
  await expect(editor.side.locator('[data-code=window-frame-invalid]')).toBeVisible();
  await editor.side.getByRole('tab', { name: 'OrderBy' }).click();
  await editor.side.getByRole('button', { name: 'Go to field' }).click();
  await expect(editor.side.getByRole('textbox', { name: 'Start offset' })).toBeFocused();
});

test('advice is fixed in one click, undone, dismissed and brought back', async ({ editor, page }) => {
  await openWindow(editor, { ...BY_CUSTOMER, windowUse: [{ target: 'total', expression: 'sum(amount)' }] });
  const advice = editor.side.locator('[data-code=window-default-frame]');
  await expect(advice).toContainText('running value');
  await expectAccessible(page);
  await advice.getByRole('button', { name: 'Use the whole partition' }).click();
  await expect(advice).toBeHidden();
  await expect.poll(() => lastColumn(editor)).toEqual(['30.50', '30.50', '30.50', '90.25', '90.25']);

  await page.keyboard.press('ControlOrMeta+z');
  await advice.getByRole('button', { name: 'Dismiss' }).click();
  await expect(advice).toBeHidden();
  expect((await editor.saved()).gems[1].dismissed).toEqual(['window-default-frame']);
  await editor.side.getByRole('button', { name: 'Show dismissed advice' }).click();
  await expect(advice).toBeVisible();
});

test('a pasted OVER clause fills the four tabs', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openWindow(editor, { windowUse: [{}] });
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    'count(*) OVER (PARTITION BY city ORDER BY placed DESC ROWS 1 PRECEDING) AS n',
  );
  await editor.side.getByRole('textbox', { name: 'Column 1 expression' }).click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(() => lastColumn(editor)).toEqual(['2', '2', '1', '2', '1']);
  expect((await editor.saved()).gems[1].config).toMatchObject({
    partitionBy: ['city'],
    orderBy: [{ expression: 'placed', direction: 'desc' }],
    frame: { type: 'rows', start: { preceding: 1 }, end: 'currentRow' },
    windowUse: [{ target: 'n', expression: 'count(*)' }],
  });
});

test('a recipe asks for columns and builds its gems', async ({ editor, page }) => {
  await editor.open({ gems: [ORDERS] });
  await page.getByRole('button', { name: /recipes/i }).click();
  const dialog = page.getByRole('dialog', { name: 'Window recipes' });
  await dialog.getByRole('radio', { name: /Top N per group/ }).click();
  await dialog.getByLabel('Highest of').selectOption('amount');
  await dialog.getByLabel('Rows to keep').fill('1');
  await dialog.getByRole('checkbox', { name: 'city' }).check();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Add to pipeline' }).click();
  await expect(editor.edge('rank_rows', 'keep_top')).toBeAttached();
  await expect.poll(async () => (await editor.rows()).map(([id]) => id)).toEqual(['4', '5']);
});

test('a suggestion fills the empty row, and several pieces of advice fold away', async ({ editor }) => {
  const { side } = editor;
  await openWindow(editor, {
    orderBy: [{ expression: 'placed' }],
    windowUse: [{ target: 'n', expression: 'count(*)' }],
  });
  await side.getByRole('button', { name: '2 things to check' }).click();
  await expect(side.locator('[data-code=window-no-partition]')).toBeHidden();

  await side.getByRole('tab', { name: 'PartitionBy' }).click();
  await side.getByRole('button', { name: 'Add partition key' }).click();
  const key = side.getByRole('textbox', { name: 'Partition key 1' });
  await expect(editor.page.getByRole('listbox')).toBeVisible();
  await key.blur();
  await expect(editor.page.getByRole('listbox')).toBeHidden();
  // Left before its list of columns is due, the field must not open that later.
  await key.evaluate((field) => {
    field.focus();
    field.blur();
    return new Promise((resolve) => setTimeout(resolve, 300));
  });
  await expect(editor.page.getByRole('listbox')).toBeHidden({ timeout: 2_000 });
  await side.getByRole('button', { name: 'city', exact: true }).click();
  await expect(side.locator('[data-code=window-default-frame]')).toBeVisible();
  expect((await editor.saved()).gems[1].config).toMatchObject({ partitionBy: ['city'] });
});
