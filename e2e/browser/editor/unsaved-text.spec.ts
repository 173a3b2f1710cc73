import { expect, test } from '../../support/browser/test';

const TARGET = { id: 'out', type: 'Target', config: { format: 'parquet', path: 'out' } };

test('what is typed outlasts a reload, though its field was never left', async ({ page, editor }) => {
  const { side } = editor;
  await editor.open({ gems: [TARGET] });
  await editor.select('out');
  await side.getByLabel('Folder', { exact: true }).fill('s3a://lake/orders');
  expect((await editor.saved()).gems[0].config).toMatchObject({ path: 's3a://lake/orders' });
  await side.getByLabel('More Spark options').pressSequentially('a = 1\nb=2');
  await expect(side.getByLabel('More Spark options')).toHaveValue('a = 1\nb=2');
  expect((await editor.saved()).gems[0].config).toMatchObject({ options: { a: '1', b: '2' } });

  for (const [label, text] of [
    ['Folder', 'hdfs://namenode:8020'],
    ['More Spark options', 'proxy=http://proxy:3128'],
    ['Gem name', 'renamed'],
  ]) {
    await editor.select('out');
    await side.getByLabel(label, { exact: true }).fill(text);
    await expect(editor.saveState).toHaveText('Not saved yet');
    await page.reload();
  }
  expect((await editor.saved()).gems).toMatchObject([
    { id: 'renamed', config: { path: 'hdfs://namenode:8020', options: { proxy: 'http://proxy:3128' } } },
  ]);
});

test('text that is refused is never called saved, and is not dropped without a word', async ({ page, editor }) => {
  const { side } = editor;
  await editor.open({ gems: [TARGET, { id: 'few', type: 'Limit', config: { count: 1 } }] });
  await editor.select('out');
  await side.getByLabel('More Spark options').fill('password: hunter2');
  await expect(editor.saveState).toHaveText('Not saved yet');
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();

  await editor.select('few');
  await expect(page.getByText('What you typed was not saved').first()).toBeVisible();
  expect(JSON.stringify(await editor.saved())).not.toContain('hunter2');
  await side.getByLabel('Rows to keep').fill('1x');
  await expect(editor.saveState).toHaveText('Not saved yet');
});
