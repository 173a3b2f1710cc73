import { strFromU8, unzipSync } from 'fflate';
import { downloadFrom } from '../../support/browser/results';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { byCity, SALES } from './sales';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test("the code panel explains what blocks it, then opens at the selected gem's function", async ({ page, editor }) => {
  await editor.open({ name: 'Sales', gems: [SALES, byCity({ total: 'sum(amont)' })] });
  const openCode = () => editor.side.getByRole('tab', { name: 'Code' }).click();
  await openCode();
  await editor.side.getByRole('button', { name: /by_city There is no column amont/ }).click();
  await editor.side.getByRole('textbox', { name: /1 expression/ }).fill('sum(amount)');
  await openCode();

  const marked = editor.side.locator('.cm-markedLine');
  await expect(marked.first()).toContainText('def by_city(');
  await expect(marked.filter({ hasText: 'F.sum("amount").over(' })).toBeInViewport();
  await expectAccessible(page);
  await editor.side.getByRole('radio', { name: 'Scala' }).click();
  await editor.select('sales');
  await expect(marked.first()).toContainText('object sales');
  await expect(marked.first()).toBeInViewport();

  const { name, content } = await downloadFrom(editor.side.getByRole('button', { name: 'Download the code' }));
  expect([name, content.includes('object by_city')]).toEqual(['sales_pipeline.scala', true]);
  await editor.side.getByRole('button', { name: 'Copy the code' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(content.toString());
});

test('export gives a file, a notebook, and a project with tests for the chosen Spark', async ({ page, editor }) => {
  const sales = { id: 'sales', type: 'Source', config: { format: 'csv', path: 'export-sales.csv' } };
  editor.writeFile('export-sales.csv', 'city,day,amount\nOslo,1,1000\nOslo,2,234\n');
  await editor.open({ name: 'Shops', gems: [sales, byCity({ total: 'sum(amount)' })] });
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const exported = async (...choices: string[]) => {
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    for (const name of choices) await dialog.getByRole('radio', { name }).click();
    if (choices.length === 0) await expectAccessible(page);
    return downloadFrom(dialog.getByRole('button', { name: 'Download' }));
  };

  const file = await exported();
  expect([file.name, file.content.includes('def by_city(')]).toEqual(['shops_pipeline.py', true]);
  const { cells } = JSON.parse((await exported('Notebook')).content.toString());
  expect(cells.filter((cell: object) => /def (sales|by_city)\(/.test(JSON.stringify(cell)))).toHaveLength(2);

  await editor.drag(editor.gem('by_city'), await editor.canvasPoint(400, 280));
  const project = unzipSync((await exported('Spark 3.5', 'Project')).content);
  const read = (path: string) => strFromU8(project[`shops_pipeline/${path}`]);
  expect(read('pyproject.toml')).toContain('pyspark>=3.5');
  expect(read('tests/test_by_city.py')).toContain('1234');
  expect(JSON.parse(read('shops.pipeline.json')).gems.map((gem: { position: object }) => gem.position)).toEqual(
    (await editor.saved()).gems.map(({ position }) => position),
  );
});
