import { ORDERS, gem } from '@gemline/gems/testing';
import { expect, expectAccessible, test } from '../support/browser/test';

test("a Target's form says what its mode does, and offers to keep the other partitions", async ({ editor, page }) => {
  const config = { format: 'parquet', path: 'out/orders', mode: 'overwrite', partitionBy: ['city'] };
  await editor.open({ gems: [ORDERS, gem('save', 'Target', ['orders'], config)] });
  await editor.select('save');
  const { side } = editor;
  const select = (name: string) => side.getByRole('combobox', { name });
  await expect(side).toContainText('Deletes everything in the folder, even partitions that get no rows');

  await side.getByRole('button', { name: 'Replace only the partitions that are written' }).click();
  await expect(select('Partitions to replace')).toHaveValue('written');
  await expect(side).toContainText('All other partitions stay as they are.');
  await expect(side).not.toContainText('deletes every partition');

  await select('Format').selectOption('table');
  await select('Partitions to replace').selectOption('all');
  await expect(side).toContainText('Its definition, format, location and grants stay.');
  await select('If there are new columns').selectOption('replace');
  await expect(side).toContainText('Drops the table');
  await expectAccessible(page);
  expect((await editor.saved()).gems[1].config).toMatchObject({ overwritePartitions: 'all', schemaChange: 'replace' });

  await select('If it exists').selectOption('append');
  await expect(side).toContainText('Running the job twice adds them twice.');
  await expect(select('Partitions to replace')).toBeHidden();
});
