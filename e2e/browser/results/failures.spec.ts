import { Results } from '../../support/browser/results';
import { expect, expectAccessible, test } from '../../support/browser/test';
import { byCity, SALES } from './sales';

const NONE_KEPT = { id: 'kept', type: 'Filter', inputs: ['by_city'], config: { condition: 'amount < 0' } };

test('a broken gem shows its input and blocks those below it', async ({ page, editor }) => {
  await editor.open({ gems: [SALES, byCity({ total: 'sum(amont)' }), NONE_KEPT] });
  const results = new Results(page);
  await expect(results.panel).toContainText('Blocked by by_city');
  await results.button('Go to by_city').click();
  const field = editor.side.getByRole('textbox', { name: /1 expression/ });
  await expect(field).toBeFocused();
  await expect(results.grid).toHaveAccessibleName('Input of by_city');
  await expect(results.panel).toContainText('There is no column amont');
  await expectAccessible(page);

  await field.fill('100 / (day - 2)');
  await expect(results.panel.getByRole('status').filter({ hasText: /zero/i })).toBeVisible();
  await field.fill('sum(amount)');
  await expect(results.column(3).first()).toHaveText('100');
  await editor.select('kept');
  await expect(results.panel.getByText('No rows', { exact: true })).toBeVisible();
});

test('rows that only Spark can compute are not offered as an empty file', async ({ page, editor }) => {
  await editor.open({
    gems: [SALES, { ...NONE_KEPT, inputs: ['sales'], config: { condition: 'my_udf(amount) > 0' } }],
  });
  const results = new Results(page);
  await expect(results.panel).toContainText('These rows are not previewed');
  await expect(results.button('Download as CSV')).toBeDisabled();
});

test('a move previews nothing, and a crashed worker can be restarted', async ({ page, editor, expectedErrors }) => {
  expectedErrors.push(/Out of memory/);
  await editor.open({ gems: [SALES, byCity({ total: 'sum(amount)' })] });
  await editor.select('by_city');
  const results = new Results(page);
  await expect(results.column(3).first()).toHaveText('100');
  const [worker] = page.workers();
  const runs = await worker.evaluateHandle(() => {
    const seen: string[] = [];
    self.addEventListener(
      'message',
      ({ data }) => data.name === 'run' && seen.push(data.request.pipeline.gems[1].config.windowUse[0].expression),
    );
    return seen;
  });
  await editor.drag(editor.gem('by_city'), await editor.canvasPoint(400, 280));
  await editor.saved();
  await editor.side.getByRole('textbox', { name: /1 expression/ }).fill('max(amount)');
  await expect(results.column(3).first()).toHaveText('40');
  expect(await runs.jsonValue()).toEqual(['max(amount)']);

  await worker.evaluate(() => {
    setTimeout(() => {
      throw new Error('Out of memory');
    }, 50);
  });
  await expect(results.panel.getByRole('alert')).toContainText(/crashed.*Out of memory/);
  await results.button('Restart the preview').click();
  await expect(results.column(3).first()).toHaveText('40');
});

test('a runaway regex is stopped and named, and the rest of the pipeline still previews', async ({ page, editor }) => {
  await page.clock.install();
  await editor.open({ gems: [SALES, { ...NONE_KEPT, inputs: ['sales'] }] });
  await editor.select('kept');
  const results = new Results(page);
  await expect(results.panel.getByText('No rows', { exact: true })).toBeVisible();
  const condition = editor.side.getByRole('textbox', { name: 'Condition' });
  await condition.fill("(repeat('a', 60) || city) RLIKE '^(a+)+$'");
  await expect(results.panel).toContainText('Previewing kept (2 of 2)');
  await expect(results.panel.getByRole('progressbar')).toBeVisible();

  // A second at a time, so that the worker that takes over is not charged for the rest.
  const [stuck] = page.workers();
  while (page.workers().includes(stuck) && !(await results.button('Try again').isVisible()))
    await page.clock.runFor(1000);
  await expect(results.panel).toContainText('ran for more than 10 seconds');
  await expect(results.grid).toHaveAccessibleName('Input of kept');
  await condition.fill("city RLIKE '^R'");
  await expect(results.column(0)).toHaveText(['Rome', 'Rome']);
});
