import { gem } from '@gemline/gems/testing';
import { expect, expectAccessible, test } from '../support/browser/test';

test('a Sequence of months is one click from one of numbers', async ({ editor, page }) => {
  await editor.open({ gems: [gem('range', 'Sequence', [], {})] });
  await editor.select('range');
  const results = page.getByRole('region', { name: 'Results' });
  await expect(results).toContainText('10 rows');
  await editor.side.getByRole('button', { name: 'Months' }).click();
  await expect(results).toContainText('12 rows');
  await expectAccessible(page);
});
