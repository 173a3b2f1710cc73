import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { gem, table } from '@gemline/gems/testing';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/browser/test';

const ON_SPARK = { timeout: 240_000 };
test.setTimeout(600_000);

const NUMBERS = table('numbers', { n: 'int' }, [[6], [9]]);
const target = (input: string, folder: string) =>
  gem('result', 'Target', [input], { format: 'csv', path: folder, mode: 'overwrite' });
const dialogOf = (page: Page) => page.getByRole('dialog', { name: /on Spark$/ });
const statusOf = (page: Page) => page.getByRole('region', { name: 'Run details' }).getByRole('status');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('a run writes its Target, and a failing one points at its gem', async ({ editor, page, server }) => {
  const share = gem('share', 'Reformat', ['numbers'], { columns: [{ target: 'each', expression: 'n / :people' }] });
  await editor.open({
    parameters: [{ name: 'people', type: 'int', default: 1 }],
    gems: [NUMBERS, share, target('share', 'shares')],
  });
  await press(page, 'Run');
  await dialogOf(page).getByLabel('people').fill('3');
  await press(page, 'Start run');
  await expect(statusOf(page)).toHaveText(/Succeeded|Failed/, ON_SPARK);
  await expect(page.getByRole('log')).toContainText('Finished result.');
  await expect(dialogOf(page)).toContainText('The job ran to its end.');
  const folder = path.join(server.dir, 'shares');
  const lines = readdirSync(folder)
    .filter((name) => name.endsWith('.csv'))
    .flatMap((name) => readFileSync(path.join(folder, name), 'utf8').trim().split('\n').slice(1));
  expect(lines.sort()).toEqual(['2.0', '3.0']);

  await dialogOf(page).getByLabel('people').fill('0');
  await press(page, 'Start run');
  await expect(statusOf(page)).toHaveText('Failed', ON_SPARK);
  await expect(dialogOf(page).getByRole('radio')).toHaveText([/Failed/, /Succeeded/]);
  await expectAccessible(page);
  await press(page, 'Show share');
  await expect(editor.side.locator('[data-code=run-failed]')).toContainText('[DIVIDE_BY_ZERO] Division by zero.');
});

test('a verified pipeline says so until it is edited', async ({ editor, page }) => {
  await editor.open({ gems: [NUMBERS] });
  await press(page, 'Verify');
  await press(page, 'Start verifying');
  await expect(statusOf(page)).toHaveText('Matched', ON_SPARK);
  await page.keyboard.press('Escape');
  const badge = page.getByRole('button', { name: 'Matches Spark' });
  await expect(badge).toBeVisible();
  await editor.select('numbers');
  await editor.side.getByLabel('Row 1, n').fill('7');
  await expect(badge).toBeHidden();
  await editor.saved();
  await press(page, 'Undo');
  await expect(badge).toBeVisible();
});

test.describe('with a server of its own', () => {
  test.use({ ownServer: {} });

  test('a Script asks first, a run is cancelled, and one that a crash cut off is lost', async ({
    editor,
    page,
    server,
    expectedErrors,
  }) => {
    expectedErrors.push(/status of 409/, /net::ERR_/);
    const python = 'import time\nprint("waiting", flush=True)\ntime.sleep(300)\nreturn in0';
    const slow = gem('slow', 'Script', ['numbers'], { python, schema: [{ name: 'n', type: 'int' }] });
    await editor.open({ gems: [NUMBERS, slow, target('slow', 'never')] });
    await press(page, 'Run');
    const startTrusted = async () => {
      await press(page, 'Start run');
      await expect(dialogOf(page).getByRole('alert')).toContainText('slow runs its own code');
      await press(page, 'I trust it: start');
      await expect(statusOf(page)).toHaveText('Running');
    };
    await startTrusted();
    await expect(page.getByRole('log')).toContainText('waiting', ON_SPARK);
    await press(page, 'Cancel run');
    await expect(statusOf(page)).toHaveText('Cancelled');
    await expect(dialogOf(page)).toContainText('Its Targets may be partly written');

    await startTrusted();
    await server.kill();
    await server.startAgain();
    await expect(statusOf(page)).toHaveText('Lost');
  });
});

test('without Spark, the dialog says how to get it', async ({ editor, page }) => {
  await page.route('**/api/spark', (route) =>
    route.fulfill({ json: { clusters: [], missing: { 4: 'gemline install-spark' } } }),
  );
  await editor.open({ gems: [NUMBERS] });
  await press(page, 'Verify');
  await expect(dialogOf(page)).toContainText('run gemline install-spark');
  await expect(page.getByRole('button', { name: 'Start verifying' })).toBeDisabled();
});

test('verifying that was cut off does not warn of Targets, which it never writes', async ({ editor, page }) => {
  const startedAt = new Date().toISOString();
  const run = {
    id: 'cut',
    kind: 'verify',
    language: 'python',
    revision: 1,
    status: 'lost',
    isCurrent: true,
    startedAt,
  };
  await page.route('**/api/pipelines/*/runs', (route) => route.fulfill({ json: [run] }));
  await page.route('**/api/runs/cut', (route) => route.fulfill({ json: { ...run, log: '' } }));
  await editor.open({ gems: [NUMBERS] });
  await press(page, 'Verify');
  await expect(dialogOf(page)).toContainText('The server stopped during this run.');
  await expect(dialogOf(page)).not.toContainText('Targets');
});

test('an edit that could not be saved keeps the stored pipeline from running', async ({
  editor,
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED/);
  await editor.open({ gems: [NUMBERS] });
  await page.route('**/api/pipelines/*', (route) => route.abort());
  await editor.select('numbers');
  await editor.side.getByLabel('Row 1, n').fill('7');
  await press(page, 'Verify');
  await press(page, 'Start verifying');
  await expect(dialogOf(page).getByRole('alert')).toHaveText('The pipeline is not saved, so it cannot run yet.');
  await expect(dialogOf(page)).toContainText('No runs yet');
});
