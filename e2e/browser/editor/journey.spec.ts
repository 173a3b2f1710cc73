import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { installSpark } from '../../../apps/api/src/spark/setup/install';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { runProgram } from '../../support/cli';
import { ORDERS_CSV } from './samples';
import { button, chooseFile, typeInto, wiring } from './steps';

test.use({ ownServer: {} });

function rowsWrittenTo(folder: string): string[] {
  const parts = readdirSync(folder).filter((name) => name.endsWith('.csv'));
  return parts.flatMap((name) => readFileSync(path.join(folder, name), 'utf8').trim().split('\n').slice(1));
}

test('a window pipeline is drawn, survives a restart, and its code writes the previewed rows on Spark', async ({
  page,
  editor,
  server,
  expectedErrors,
}) => {
  test.slow();
  const { side } = editor;
  const lastColumn = async () => (await editor.rows()).map((row) => row.at(-1));

  await test.step('draw it', async () => {
    await page.goto('/');
    await button(page, 'New pipeline').click();
    await page.keyboard.type('Running totals');
    await page.keyboard.press('Enter');
    await editor.dragGem('Source', 115, 110);
    await chooseFile(button(side, 'Upload a file'), 'orders.csv', ORDERS_CSV);
    await expect.poll(lastColumn).toEqual(['40', '15', '10', '70', '25', '5']);
    await editor.dragGem('WindowFunction', 345, 260);
    await editor.dragGem('Target', 570, 110);
    await typeInto(editor, 'Folder', 'out/totals');
    await editor.connect('source_1', 'window_function_1');
    await editor.connect('window_function_1', 'target_1');
  });

  await test.step('fill the four tabs, and see the rows follow', async () => {
    await editor.select('window_function_1');
    await button(side, 'Add partition key').click();
    await typeInto(editor, 'Partition key 1', 'customer');
    await side.getByRole('tab', { name: 'WindowUse' }).click();
    await button(side, 'Add column').click();
    await typeInto(editor, 'Column 1 name', 'total');
    await typeInto(editor, 'Column 1 expression', 'sum(amount)');
    await expect.poll(lastColumn).toEqual(['75', '85', '75', '85', '75', '5']);

    await side.getByRole('tab', { name: 'OrderBy' }).click();
    await button(side, 'Add order key').click();
    await typeInto(editor, 'Order key 1', 'order_date');
    await expect.poll(lastColumn).toEqual(['50', '15', '10', '85', '75', '5']);

    await side.getByRole('tab', { name: 'Frame' }).click();
    await side.getByRole('radio', { name: 'Rows' }).click();
    await side.getByLabel('Frame start').selectOption('preceding');
    await expect.poll(lastColumn).toEqual(['50', '15', '10', '85', '65', '5']);
    await expectAccessible(page);
  });

  await test.step('reload and restart', async () => {
    const pipeline = await editor.saved();
    expect(wiring(pipeline)).toEqual(['source_1', 'window_function_1 < source_1', 'target_1 < window_function_1']);
    expectedErrors.push(/net::ERR_/);
    await page.reload();
    await expect(editor.edge('window_function_1', 'target_1')).toContainText('6 rows');
    await server.stop();
    await server.startAgain();
    await page.goto('/');
    await page.getByRole('link', { name: 'Running totals' }).click();
    await editor.select('target_1');
    await expect.poll(lastColumn).toEqual(['50', '15', '10', '85', '65', '5']);
    expect(await editor.saved()).toEqual(pipeline);
  });

  await test.step('read the code, download it and run it', async () => {
    await side.getByRole('tab', { name: 'Code' }).click();
    await editor.select('window_function_1');
    const code = side.getByRole('textbox', { name: 'Generated code' });
    await side.getByRole('radio', { name: 'Scala' }).click();
    await expect(code).toContainText('object window_function_1');
    await side.getByRole('radio', { name: 'PySpark' }).click();
    await expect(code).toContainText('def window_function_1');
    const downloading = page.waitForEvent('download');
    await button(side, 'Download the code').click();
    const download = await downloading;
    const job = path.join(server.dir, download.suggestedFilename());
    await download.saveAs(job);

    await editor.select('target_1');
    await expect(editor.results.getByRole('grid', { name: 'Rows of target_1' })).toBeVisible();
    await expect.poll(async () => (await editor.rows()).map((row) => row.length)).toEqual([5, 5, 5, 5, 5, 5]);
    const previewed = (await editor.rows()).map((row) => row.join(','));

    const { sparkSubmit, environment } = installSpark();
    const { status, stderr } = await runProgram(
      sparkSubmit,
      ['--master', 'local[1]', '--conf', 'spark.ui.enabled=false', job],
      { cwd: server.dir, env: environment },
    );
    expect(status, stderr).toBe(0);
    expect(rowsWrittenTo(path.join(server.dir, 'out/totals')).sort()).toEqual(previewed.sort());
  });
});
