import { ORDERS, gem } from '@gemline/gems/testing';
import { expect, expectAccessible, test } from '../../support/browser/test';

test('a gem of an unknown type says so, lets the others preview, and is saved back unchanged', async ({
  editor,
  page,
}) => {
  const odd = {
    id: 'odd',
    type: 'Forecast',
    inputs: ['orders'],
    position: { x: 280, y: 0 },
    config: { days: [7, 28] },
  };
  const gems = [ORDERS, odd, gem('below', 'Limit', ['odd.likely'], {}), gem('beside', 'Limit', ['orders'], {})];
  await editor.open({ gems });
  await editor.select('odd');
  await expect(editor.side).toContainText('This Gemline has no gem of type Forecast.');
  await expect(page.locator('.react-flow__edge')).toHaveCount(3);
  await expectAccessible(page);

  await editor.select('beside');
  await editor.side.getByLabel('Rows to keep').fill('2');
  await expect(page.getByRole('region', { name: 'Results' })).toContainText('2 rows');
  await expect.poll(async () => (await editor.saved()).gems[3].config).toEqual({ count: 2 });
  expect((await editor.saved()).gems[1]).toEqual(odd);
});
