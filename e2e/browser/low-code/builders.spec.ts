import { gem, table } from '@gemline/gems/testing';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { tabTo } from '../editor/steps';

test.use({ showsSql: false });

const SALES = table('sales', { city: 'string', day: 'date', n: 'int' }, [
  [' Lyon', '2024-01-05', 1],
  ['Nice', '2024-02-06', 2],
  [null, '2024-03-07', 3],
]);

test('opening a builder, and switching to SQL and back, changes no byte', async ({ editor, page }) => {
  const condition = "( n>1  or city like 'L%' )and soundex(city)  is not null AND day<date'2024-03-01'";
  const columns = [
    { target: 'a', expression: 'UPPER( trim(city) )' },
    { target: 'b', expression: "case when n<2 then 'x' end" },
    { target: 'c', expression: 'n -- why' },
  ];
  const gems = [
    SALES,
    gem('shaped', 'Reformat', ['sales'], { columns }),
    gem('kept', 'Filter', ['sales'], { condition }),
    gem('summed', 'Aggregate', ['sales'], {
      aggregates: [{ target: 't', expression: 'SUM( n )' }],
      pivot: { column: 'city', values: ['Nice'] },
    }),
    gem('ranked', 'WindowFunction', ['sales'], {
      orderBy: [{ expression: 'DAY' }],
      windowUse: [{ target: 'p', expression: 'LAG(n,2)' }],
    }),
  ];
  await editor.open({ gems });
  const before = await editor.saved();
  for (const id of ['shaped', 'kept', 'summed', 'ranked']) {
    await editor.select(id);
    await expect(editor.side.getByRole('button', { name: /: (city|n)$/ }).first()).toBeVisible();
    await expectAccessible(page);
    await editor.side.getByRole('radio', { name: 'SQL' }).click();
    await expect(editor.side.getByRole('button', { name: /: (city|n)$/ })).toHaveCount(0);
    await editor.side.getByRole('radio', { name: 'Builder' }).click();
  }
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  expect(await editor.saved()).toEqual(before);
});

test('a condition and a formula are built by keyboard, among 300 columns', async ({ editor, page }) => {
  const names = Array.from({ length: 300 }, (_, index) => `measure_of_something_${index}`);
  const wide = table('wide', Object.fromEntries(names.map((name) => [name, 'double'])), [
    names.map(() => 1.25),
    names.map(() => 7.75),
  ]);
  await editor.open({ gems: [wide, gem('kept', 'Filter', ['wide'], {}), gem('shaped', 'Reformat', ['kept'], {})] });
  const { side } = editor;
  const search = async (text: string) => {
    await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await page.keyboard.type(text);
    await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText(text);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
  };

  await editor.select('kept');
  await page.keyboard.press('Enter');
  await tabTo(side.getByRole('button', { name: 'Condition 1 column: none' }));
  await page.keyboard.press('Enter');
  await search('_299');
  await tabTo(side.getByRole('combobox', { name: 'Condition 1 test' }));
  await page.keyboard.type('is more');
  await tabTo(side.getByLabel('Condition 1 value', { exact: true }));
  await page.keyboard.type('-');
  await expect(side).toContainText('Fill in the part that is still empty.');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('2.5');

  await editor.select('shaped');
  await page.keyboard.press('Enter');
  await tabTo(side.getByRole('button', { name: '288 more' }));
  await page.keyboard.press('Enter');
  await search('_298');
  await page.keyboard.press('Escape');
  await expect(side).toContainText('299 input columns are left out');
  await side.getByRole('button', { name: 'Add a step to Column 1 expression' }).press('Enter');
  await page.keyboard.type('Round down');
  await expect(page.getByRole('dialog').getByRole('note', { name: 'Example' })).toHaveText('7.757');
  await page.getByRole('dialog').getByRole('combobox').fill('');
  await search('Round up');
  await expect.poll(() => editor.rows()).toEqual([['8']]);
  expect((await editor.saved()).gems.slice(1).map(({ config }) => config)).toMatchObject([
    { condition: 'measure_of_something_299 > 2.5' },
    { columns: [{ expression: 'ceil(measure_of_something_298)' }] },
  ]);
});

test('a date is picked, or counted from today, and SQL can be enlarged', async ({ editor, page }) => {
  await editor.open({ gems: [SALES, gem('kept', 'Filter', ['sales'], { condition: 'day > ``' })] });
  await editor.select('kept');
  const { side } = editor;
  await side.getByLabel('Condition 1 value', { exact: true }).fill('2024-02-06');
  await expect.poll(() => editor.rows()).toEqual([['null', '2024-03-07', '3']]);
  await side.getByRole('button', { name: 'Kind of Condition 1 value' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Days from today' }).click();
  await side.getByLabel('Condition 1 value days').fill('30');
  await side.getByRole('radio', { name: 'SQL' }).click();
  await side.getByRole('button', { name: 'Enlarge condition' }).click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveText('day > current_date() - 30');
  await page.getByRole('dialog').getByRole('textbox').fill('city = null');
  await page.getByRole('button', { name: 'Done' }).click();
  await side.getByRole('button', { name: 'Write IS NULL' }).click();
  await expect(side.getByRole('textbox', { name: 'Condition' })).toHaveText('city IS NULL');
});

test('the gems that match two inputs are set up by clicks', async ({ editor, page }) => {
  const known = table('known', { city: 'string', n: 'int', zone: 'string' }, [
    ['lyon', 1, 'east'],
    ['Nice', 5, 'south'],
  ]);
  const gems = ['Lookup', 'FuzzyMatch', 'CompareColumns'].map((type) =>
    gem(type.toLowerCase(), type, ['sales', 'known'], {}),
  );
  await editor.open({ gems: [SALES, known, ...gems] });
  const { side } = editor;
  const column = async (index: number) => (await editor.rows()).map((cells) => cells.at(index));

  await editor.select('lookup');
  await side.getByRole('button', { name: /^city \(/ }).click();
  await side.getByRole('checkbox', { name: 'zone' }).check();
  await expect.poll(() => column(-1)).toEqual(['null', 'south', 'null']);

  await editor.select('fuzzymatch');
  for (const name of ['Left text', 'Right text']) await side.getByRole('combobox', { name }).selectOption('city');
  await expect.poll(() => column(-2)).toEqual(['east', 'south', 'null']);

  await editor.select('comparecolumns');
  await side.getByRole('group', { name: 'Key columns' }).getByRole('checkbox', { name: 'n', exact: true }).check();
  await expect.poll(() => column(1)).toEqual(['changed', 'only left', 'only left', 'only right']);
  await expectAccessible(page);
});
