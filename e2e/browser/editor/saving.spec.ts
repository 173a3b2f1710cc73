import { callApi } from '../../support/api';
import { Editor } from '../../support/browser/editor';
import { downloadFrom } from '../../support/browser/results';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { CHAIN, NUMBERS } from './samples';
import { button, wiring } from './steps';

async function setCondition(editor: Editor, condition: string): Promise<void> {
  await editor.select('large');
  await editor.side.getByRole('textbox', { name: 'Condition' }).fill(condition);
}

async function savedCondition(editor: Editor): Promise<unknown> {
  return Object.values((await editor.saved()).gems[1].config)[0];
}

test('the later of two tabs is refused, and keeps either version or both', async ({
  page,
  editor,
  context,
  server,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 409/);
  const id = await editor.open({ ...CHAIN, name: 'Shared' });
  const other = new Editor(await context.newPage(), server);
  await other.page.goto(page.url());
  const stored = async () => (await callApi(server, 'GET', `/pipelines/${id}`)).json.pipeline.gems[1].config.condition;
  const clash = async (first: Editor, earlier: string, second: Editor, later: string) => {
    await second.select('large');
    await setCondition(first, earlier);
    expect(await savedCondition(first)).toBe(earlier);
    await setCondition(second, later);
    await expect(second.saveState).toHaveText('Not saved');
    expect(await stored()).toBe(earlier);
  };

  await clash(other, 'n > 2', editor, 'n > 3');
  await button(page, 'Compare').click();
  await expect(page.getByRole('listitem', { name: 'large, changed' })).toContainText('n > 2n > 3');
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Keep mine').click();
  expect(await savedCondition(editor)).toBe('n > 3');

  await clash(editor, 'n > 4', other, 'n > 5');
  await button(other.page, 'Keep theirs').click();
  await expect(other.gem('large')).toContainText('n > 4');

  await clash(other, 'n > 6', editor, 'n > 7');
  await button(page, 'Keep both').click();
  await expect(page.getByLabel('Pipeline name')).toHaveValue('Shared (my version)');
  expect([await savedCondition(editor), await stored()]).toEqual(['n > 7', 'n > 6']);
});

test.describe('with a server that goes down', () => {
  test.use({ ownServer: {}, serviceWorkers: 'allow' });

  test('the editor says so, keeps edits across a reload, and saves them when it is back', async ({
    page,
    editor,
    server,
    expectedErrors,
  }) => {
    expectedErrors.push(/net::ERR_/);
    await editor.open(CHAIN);
    await setCondition(editor, 'n > 2');
    await expect(editor.edge('large', 'sorted')).toContainText('2 rows');
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready) && Boolean(await caches.match('/'))))
      .toBe(true);
    await page.waitForLoadState('networkidle');

    await server.kill();
    await setCondition(editor, 'n > 3');
    await expect(page.getByRole('alert')).toContainText('The server cannot be reached');
    await expectAccessible(page);
    await page.reload();
    await expect(editor.gem('large')).toContainText('n > 3');
    await expect(editor.saveState).toHaveText('Offline');

    await server.startAgain();
    expect(await savedCondition(editor)).toBe('n > 3');
    await expect(page.getByRole('alert')).toBeHidden();
  });
});

test('a pipeline that is trashed while it is open can be restored with its edits', async ({
  page,
  editor,
  server,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 410/);
  const id = await editor.open(CHAIN);
  await callApi(server, 'DELETE', `/pipelines/${id}`);
  await setCondition(editor, 'n > 2');
  await button(page, 'Restore it').click();
  expect(await savedCondition(editor)).toBe('n > 2');
});

test('a pipeline that is deleted for good while it is open is saved as a new one', async ({
  page,
  editor,
  server,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 404/);
  const id = await editor.open(CHAIN);
  await callApi(server, 'DELETE', `/pipelines/${id}`);
  await callApi(server, 'DELETE', `/trash/${id}`);
  await setCondition(editor, 'n > 2');
  await button(page, 'Save as a new pipeline').click();
  await expect(page).not.toHaveURL(new RegExp(id));
  expect(await savedCondition(editor)).toBe('n > 2');
});

test('a refused save gives its reason and the edits as a file', async ({ page, editor, expectedErrors }) => {
  expectedErrors.push(/status of 507/);
  const id = await editor.open(CHAIN);
  const json = { error: { code: 'disk-full', message: 'The disk is full.' } };
  await page.route(`**/api/pipelines/${id}`, (route) => route.fulfill({ status: 507, json }));
  await setCondition(editor, 'n > 2');
  await expect(page.getByRole('alert')).toContainText('Your edits are not saved. The disk is full.');
  const { content } = await downloadFrom(button(page, 'Download a copy'));
  expect(JSON.parse(String(content)).gems[1].config).toEqual({ condition: 'n > 2' });
  await page.unrouteAll();
  await button(page, 'Try again').click();
  expect(await savedCondition(editor)).toBe('n > 2');
});

test('the history shows what changed gem by gem, and restores a version', async ({ page, editor }) => {
  await editor.open(CHAIN);
  await setCondition(editor, 'n > 2');
  await editor.select('sorted');
  await page.keyboard.press('Delete');
  await button(page, 'Version history').click();
  await page.getByRole('radio', { name: /^Version 1\b/ }).click();
  await page.getByRole('radio', { name: 'What restoring it would change' }).click();
  await expect(page.getByRole('listitem', { name: 'large, changed' })).toContainText('n > 2n > 1');
  await expect(page.getByRole('listitem', { name: 'sorted, added' })).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Restore this version').click();
  await expect(editor.gem('sorted')).toBeVisible();
  expect(await savedCondition(editor)).toBe('n > 1');
  await button(page, 'Undo').click();
  expect(wiring(await editor.saved())).toEqual(['numbers', 'large < numbers']);
});

test('the history lists 20 changed values of a gem, and counts the rest', async ({ page, editor, server }) => {
  const columns = (value: string) =>
    Array.from({ length: 23 }, (_, index) => ({ target: `c${index}`, expression: value }));
  const wide = (value: string) => [
    NUMBERS,
    { id: 'wide', type: 'Reformat', inputs: ['numbers'], config: { columns: columns(value) } },
  ];
  const id = await editor.store({ gems: wide('1') });
  const { pipeline } = (await callApi(server, 'GET', `/pipelines/${id}`)).json;
  await callApi(server, 'PUT', `/pipelines/${id}`, { revision: 1, pipeline: { ...pipeline, gems: wide('2') } });
  await page.goto(`/pipelines/${id}`);
  await button(page, 'Version history').click();
  await page.getByRole('radio', { name: /^Version 1\b/ }).click();
  await page.getByRole('radio', { name: 'What restoring it would change' }).click();
  const card = page.getByRole('listitem', { name: 'wide, changed' });
  await expect(card.getByRole('term')).toHaveCount(20);
  await expect(card).toContainText('And 3 more values.');
});

test('a browser that blocks site data still opens, previews and saves a pipeline', async ({ page, editor }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied for this document.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await editor.open(CHAIN);
  await editor.select('large');
  await editor.side.getByRole('radio', { name: 'SQL' }).click();
  await setCondition(editor, 'n > 3');
  await expect.poll(() => editor.rows()).toEqual([['4']]);
  expect(await savedCondition(editor)).toBe('n > 3');
});
