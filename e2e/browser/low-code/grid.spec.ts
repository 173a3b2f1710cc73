import { gem, table } from '@gemline/gems/testing';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { scratchFolder } from '../../support/cli';
import { dropFiles, pick } from '../editor/steps';
import { User } from './user';

test.use({ showsSql: false });

const scratch = scratchFolder();
test.afterAll(scratch.remove);

const SALES = table('sales', { city: 'string', n: 'string' }, [
  ['Lyon', '10'],
  ['Nice', '9'],
  [null, '8'],
  ['Lyon', '7'],
]);

test("each action of a column's or a cell's menu is one step of undo, and the gems below keep working", async ({
  editor,
  page,
}) => {
  await editor.open({ gems: [SALES, gem('last', 'Filter', ['sales'], { condition: 'n IS NOT NULL' })] });
  await editor.select('sales');
  const user = new User(editor, scratch.path);
  const shows = (...rows: string[]) => expect.poll(async () => (await editor.rows()).map(String)).toEqual(rows);
  const before = await editor.saved();

  await user.click('Profile of n');
  await expect(page.getByRole('dialog')).toContainText('Distinct');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  const ofGem = (id: string) => expect(page.getByRole('grid', { name: `Rows of ${id}` })).toBeVisible();
  await user.onColumn('n', 'Change type', 'To a whole number');
  await ofGem('columns');
  await user.onColumn('n', 'Rename');
  await page.keyboard.type('sold\n');
  await user.onColumn('sold', 'Sort', 'Smallest first');
  await shows('Lyon,7', 'null,8', 'Nice,9', 'Lyon,10');
  await editor.results.getByRole('gridcell', { name: 'Nice' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Drop rows with this value' }).click();
  await shows('Lyon,7', 'null,8', 'Lyon,10');
  await user.onColumn('city', 'Fill gaps', 'With a value');
  await page.getByLabel('Fill the gaps with').fill("l'autre");
  await page.keyboard.press('Enter');
  await shows('Lyon,7', "l'autre,8", 'Lyon,10');
  await user.onColumn('city', 'Group by');
  await shows('Lyon,2', "l'autre,1");
  await user.onColumn('city', 'Drop');
  await shows('2', '1');
  await user.onColumn('row_count', 'Filter');
  await user.fill('Condition 1 value', '2');
  await shows('2');

  expect((await editor.saved()).gems.find(({ id }) => id === 'last')).toMatchObject({
    inputs: ['columns_2'],
    config: { condition: 'sold IS NOT NULL' },
  });
  for (let step = 0; step < 9; step++) await user.click('Undo');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  expect((await editor.saved()).gems).toMatchObject(before.gems);
});

test('a pinned column stays in sight while the others scroll', async ({ editor, page }) => {
  const names = Array.from({ length: 60 }, (_, index) => `column_${index}`);
  await editor.open({
    gems: [
      table('wide', Object.fromEntries(names.map((name) => [name, 'string'])), [names.map((name) => `in ${name}`)]),
    ],
  });
  await page.getByRole('button', { name: 'Profile of column_2', exact: true }).click();
  await page.getByRole('button', { name: 'Pin' }).click();
  await editor.results.getByRole('gridcell', { name: 'in column_2', exact: true }).click();
  await page.keyboard.press('End');
  await expect(editor.results.getByRole('gridcell', { name: 'in column_59' })).toBeInViewport({ ratio: 0.95 });
  await expect(editor.results.getByRole('gridcell').first()).toHaveText('in column_2');
  await expect(editor.results.getByRole('gridcell').first()).toBeInViewport({ ratio: 0.95 });
});

test('search finds a gem by its other names, and deleting one keeps the chain whole', async ({ editor, page }) => {
  await editor.open({ gems: [SALES] });
  await editor.select('sales');
  for (const [words, id] of [
    ['rename', 'bulk_column_rename_1'],
    ['group by', 'aggregate_1'],
    ['union', 'set_operation_1'],
    ['vlookup', 'join_1'],
  ]) {
    await page.keyboard.press('/');
    await pick(page, words);
    await expect(editor.gem(id)).toBeVisible();
  }
  await editor.select('aggregate_1');
  await page.keyboard.press('Delete');
  await expect(editor.edge('bulk_column_rename_1', 'set_operation_1')).toBeAttached();
});

test('a long pipeline is laid out in lines, and can be read', async ({ editor }) => {
  const chain = Array.from({ length: 21 }, (_, index) =>
    gem(`step_${index}`, 'Limit', [index === 0 ? 'sales' : `step_${index - 1}`], {}),
  );
  await editor.open({ gems: [SALES, ...chain] });
  await expect.poll(async () => (await editor.gem('step_20').boundingBox())?.width).toBeGreaterThan(200 * 0.35);
  await expect(editor.gem('step_20')).toBeInViewport({ ratio: 0.99 });
});

test.describe('in a workspace of its own', () => {
  test.use({ ownServer: {} });

  test('a new version of a file replaces the old one when asked to, and code is not taken for data', async ({
    editor,
    page,
  }) => {
    await editor.open({ gems: [] });
    await new User(editor, scratch.path).drop('sales', ['id,n', '1,2']);
    const file = (name: string, text: string) => {
      writeFileSync(path.join(scratch.path, name), text);
      return [path.join(scratch.path, name)];
    };
    await dropFiles(editor.canvas, file('sales.csv', 'id,n\n3,4\n'));
    await page.getByRole('dialog', { name: 'Replace sales.csv?' }).getByRole('button', { name: 'Replace it' }).click();
    await expect.poll(() => editor.rows()).toEqual([['3', '4']]);
    await dropFiles(editor.canvas, file('job.py', 'a,b\nprint(1)\n'));
    await expect(editor.toasts).toContainText('job.py is code, and not data.');

    await editor.side.getByRole('tab', { name: 'Columns' }).click();
    await editor.side.getByLabel('Column 2 name').fill('sold');
    await editor.side.getByRole('tab', { name: 'File' }).click();
    await editor.side.locator('input[type=file]').setInputFiles(file('other.csv', 'n,x,id\n5,6,7\n'));
    await expect(editor.results.getByRole('columnheader')).toHaveText([/Row/, /^sold/, /^x/, /^id/]);
    expect((await editor.saved()).gems).toHaveLength(1);
  });
});
