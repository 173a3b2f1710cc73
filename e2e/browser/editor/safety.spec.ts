import { expect, expectAccessible, test } from '../../support/browser/test';
import { CHAIN, LARGE, NUMBERS } from './samples';
import { button, wiring } from './steps';

const HOSTILE = `"']\\ </script><img src=x onerror=alert(1)> \`\${x}\` {{y}} =SUM(A1)`;

test('hostile text stays text on the canvas, in the lists and in the history', async ({ page, editor }) => {
  const split = {
    ...LARGE,
    id: 'split',
    type: 'RowDistributor',
    inputs: [],
    config: { outputs: [{ name: 'a"]', condition: 'true' }] },
  };
  const table = {
    ...NUMBERS,
    id: HOSTILE,
    config: { columns: [{ name: HOSTILE, type: 'string' }], rows: [[HOSTILE]] },
  };
  const notes = [{ id: HOSTILE, text: HOSTILE, position: { x: 0, y: 100 } }];
  await editor.open({ name: HOSTILE, description: HOSTILE, gems: [table, split], notes });
  const injected = page.locator('img[src=x]');

  await editor.connect(HOSTILE, 'split');
  await expect(editor.edge(HOSTILE, 'split')).toContainText('1 row');
  await editor.select(HOSTILE);
  await expect.poll(() => editor.rows()).toEqual([[HOSTILE]]);
  await expect(page.getByRole('note')).toHaveText(HOSTILE);
  await expect(page).toHaveTitle(`${HOSTILE} · Gemline`);
  expect(wiring(await editor.saved())).toEqual([HOSTILE, `split < ${HOSTILE}`]);
  await button(page, 'Version history').click();
  await expect(page.getByRole('insertion')).toHaveText(HOSTILE);
  await expect(injected).toHaveCount(0);

  await page.goto('/');
  await expect(page.getByRole('link', { name: HOSTILE })).toBeVisible();
  await expect(injected).toHaveCount(0);
});

test('a panel that fails says so, and leaves the rest of the editor working', async ({
  page,
  editor,
  expectedErrors,
}) => {
  expectedErrors.push(/dynamically imported module/, /ERR_FAILED/);
  await page.route('**/assets/CodePanel-*.js', (route) => route.abort());
  await editor.open(CHAIN);
  await page.getByRole('tab', { name: 'Code' }).click();
  await expect(editor.side.getByRole('alert')).toContainText('This panel stopped working');
  await expect(editor.side.getByRole('alert').getByRole('button')).toHaveText(['Reload the page']);
  await page.getByRole('tab', { name: 'Configure' }).click();
  await editor.select('large');
  await editor.side.getByRole('textbox', { name: 'Condition' }).fill('n > 3');
  await expect(editor.edge('large', 'sorted')).toContainText('1 row');
});

test.describe('with a server that needs its token', () => {
  test.use({ ownServer: { args: ['--allow-host', 'gemline.test'] } });

  test('the app asks for it, and asks again when the session ends, then returns to the page with its edits', async ({
    page,
    editor,
    context,
    server,
    expectedErrors,
  }) => {
    expectedErrors.push(/status of 401/);
    const [, token] = /Access token: (\S+)/.exec(server.output())!;
    const signIn = (text: string) =>
      page
        .getByLabel('Access token')
        .fill(text)
        .then(() => button(page, 'Sign in').click());
    await page.goto('/trash');
    await signIn('wrong');
    await expect(page.getByRole('alert')).toContainText('not this server’s token');
    await expectAccessible(page);
    await signIn(token);
    await expect(page.getByText('The trash is empty')).toBeVisible();
    await page.getByRole('link', { name: 'Pipelines' }).click();
    await page.getByRole('button', { name: 'Customer order ranking' }).click();
    await expect(editor.edge('orders', 'rank_orders')).toContainText('rows');

    // A part of the app that is preloaded from now on is answered with the sign-in page.
    expectedErrors.push(/MIME type.*text\/html/);
    // The session ends as the edit is sent. Any sooner, and another request could lead to the sign-in page first.
    await page.route('**/api/pipelines/*', (route) => context.clearCookies().then(() => route.continue()), {
      times: 1,
    });
    const saving = page.waitForResponse((response) => response.request().method() === 'PUT');
    await page.getByLabel('Pipeline name').fill('Edited while signed out');
    expect((await saving).status()).toBe(401);
    await signIn(token);
    await expect(page.getByLabel('Pipeline name')).toHaveValue('Edited while signed out');
    await expect(editor.saveState).toHaveText('Saved');
  });
});
