import { ORDERS, gem, table } from '@gemline/gems/testing';
import type { Editor } from '../support/browser/editor';
import { expect, expectAccessible, test } from '../support/browser/test';

const press = (editor: Editor, name: string) => editor.side.getByRole('button', { name, exact: true }).click();
const tick = (editor: Editor, name: string) => editor.side.getByRole('checkbox', { name }).check();
const choose = (editor: Editor, name: string, value: string) =>
  editor.side.getByRole('combobox', { name }).selectOption(value);

async function type(editor: Editor, name: string, text: string) {
  const field = editor.side.getByLabel(name, { exact: true });
  await field.fill(text);
  await field.blur();
}

async function expectRows(editor: Editor, rows: string) {
  await expect.poll(async () => (await editor.rows()).map((cells) => cells.join(' ')).join(' | ')).toBe(rows);
}

const SALES = table('sales', { city: 'string', n: 'int' }, [
  ['Lyon', 2],
  ['Nice', 1],
  ['Lyon', 3],
]);

/** One unconfigured gem of each type below the sales, named after its type. */
const openBelowSales = (editor: Editor, ...types: string[]) =>
  editor.open({ gems: [SALES, ...types.map((kind) => gem(kind, kind, ['sales']))] });

test('the forms that shape columns', async ({ editor, page }) => {
  await openBelowSales(editor, 'Reformat', 'SchemaTransform', 'Aggregate', 'Unpivot');
  await editor.select('Reformat');
  await press(editor, 'Add all input columns');
  await type(editor, 'Column 2 expression', 'n * 2');
  await expectRows(editor, 'Lyon 4 | Nice 2 | Lyon 6');

  await editor.select('SchemaTransform');
  await press(editor, 'Add step');
  await choose(editor, 'Step 1 action', 'drop');
  await choose(editor, 'Step 1 column', 'city');
  await expectRows(editor, '2 | 1 | 3');

  await editor.select('Aggregate');
  await press(editor, 'Add aggregate');
  await type(editor, 'Aggregate 1 name', 'total');
  await type(editor, 'Aggregate 1 expression', 'sum(n)');
  await tick(editor, 'Pivot');
  await type(editor, 'Pivot column', 'city');
  await press(editor, 'Add value');
  await type(editor, 'Value 1', 'Lyon');
  await expectRows(editor, '5');
  await expectAccessible(page);

  await editor.select('Unpivot');
  await editor.side.getByRole('checkbox', { name: 'n', exact: true }).check();
  await expectRows(editor, 'Lyon n 2 | Nice n 1 | Lyon n 3');
});

test('the forms that choose rows', async ({ editor, page }) => {
  await openBelowSales(editor, 'OrderBy', 'Deduplicate', 'Limit', 'DataQualityCheck');
  await editor.select('OrderBy');
  await press(editor, 'n');
  await choose(editor, 'Order key 1 direction', 'desc');
  await expectRows(editor, 'Lyon 3 | Lyon 2 | Nice 1');

  await editor.select('Deduplicate');
  await choose(editor, 'Keep', 'last');
  await tick(editor, 'city');
  await press(editor, 'n');
  await expectRows(editor, 'Nice 1 | Lyon 3');
  await expectAccessible(page);

  await editor.select('Limit');
  await type(editor, 'Rows to keep', '1');
  await expectRows(editor, 'Lyon 2');

  await editor.select('DataQualityCheck');
  await press(editor, 'Add check');
  await choose(editor, 'Check 1 rule', 'unique');
  await tick(editor, 'city');
  await expectRows(editor, 'Nice 1');
});

test("a Table's cells follow their column, and a parameter reaches an expression", async ({ editor, page }) => {
  await editor.open({ gems: [SALES, gem('large', 'Filter', ['sales'], { condition: 'n >= :least' })] });
  await press(editor, 'Add parameter');
  await type(editor, 'Parameter 1 name', 'least');
  await type(editor, 'Parameter 1 type', 'int');
  await type(editor, 'Parameter 1 default', '3');

  await editor.select('sales');
  await press(editor, 'More for column 2');
  await page.getByRole('menuitem', { name: 'Move up' }).click();
  await type(editor, 'Row 2, n', '7');
  await expectAccessible(page);
  await editor.select('large');
  await expectRows(editor, '7 Nice | 3 Lyon');
});

test('renaming a column offers to update its uses below', async ({ editor }) => {
  const sorted = gem('sorted', 'OrderBy', ['kept'], { orderBy: [{ expression: 'amount' }] });
  await editor.open({ gems: [ORDERS, gem('kept', 'Filter', ['orders'], { condition: 'amount > 45' }), sorted] });
  await editor.select('orders');
  await type(editor, 'Column 5 name', 'cost');
  await expect(editor.side.getByText('amount is now cost')).toBeVisible();
  await editor.page.keyboard.press('ControlOrMeta+z');
  await expect(editor.side.getByText('amount is now cost')).toBeHidden();

  // A typo that is mended before the offer is taken.
  await type(editor, 'Column 5 name', 'net prize');
  await type(editor, 'Column 5 name', 'net price');
  await press(editor, 'Update 2 uses');
  await editor.select('sorted');
  await expectRows(editor, '4 8 Nice 2025-03-02 50.25');
  expect((await editor.saved()).gems[1].config).toEqual({ condition: '`net price` > 45' });
});

test("a gem's panel refuses a taken name, and says why the gem is not checked", async ({ editor }) => {
  const { side } = editor;
  const off = { ...gem('off', 'Limit', ['sales'], { count: 1 }), disabled: true };
  await editor.open({
    gems: [SALES, gem('broken', 'Filter', ['sales']), gem('below', 'Unpivot', ['broken'], { columns: ['n'] }), off],
  });
  await editor.select('below');
  await expect(side.getByText('Its columns are unknown until broken is fixed.')).toBeVisible();
  await expect(side.getByRole('group', { name: 'Columns to unpivot' })).toHaveText('n');
  await press(editor, 'Open it');
  const name = side.getByLabel('Gem name');
  await name.fill('Sales');
  await name.press('Enter');
  await expect(side.getByRole('alert')).toHaveText('Another gem is named Sales.');
  await name.blur();
  await expect(name).toHaveValue('broken');

  await editor.select('off');
  await press(editor, 'Switch on');
  await type(editor, 'Rows to keep', 'two');
  await expect(side.getByLabel('Rows to keep')).toHaveValue('1');
  await expectRows(editor, 'Lyon 2');
});

test('a long Table comes in pages, and suggestions are few and fill an empty row', async ({ editor }) => {
  const { side } = editor;
  const columns = Object.fromEntries(Array.from({ length: 13 }, (_, index) => [`c${index}`, 'int']));
  const long = table(
    'long',
    { c0: 'int' },
    Array.from({ length: 26 }, (_, index) => [index]),
  );
  const joined = gem('joined', 'Join', ['wide', 'long'], { keys: [{ left: '', right: '' }] });
  await editor.open({ gems: [table('wide', columns), long, joined, gem('sorted', 'OrderBy', ['wide'])] });
  await editor.select('long');
  await expect(side.getByText('1 to 25 of 26')).toBeVisible();
  await press(editor, 'Later rows');
  await expect(side.getByLabel('Row 26, c0')).toHaveValue('25');
  await press(editor, 'Remove row 26');
  await expect(side.getByLabel('Row 1, c0')).toHaveValue('0');

  await editor.select('sorted');
  // Twelve columns, and the search for the others.
  await expect(side.getByRole('group', { name: 'Add an input column' }).getByRole('button')).toHaveCount(13);

  await editor.select('joined');
  await side.getByRole('group', { name: 'Suggested keys' }).getByRole('button', { name: /^c0 / }).click();
  expect((await editor.saved()).gems[2].config).toHaveProperty('keys', [{ left: 'c0', right: 'c0' }]);
});
