import type { Page } from '@playwright/test';
import { MANY_GEMS } from '../../e2e/browser/editor/many-gems';
import type { DataSet } from '../data';
import { markdownTable, milliseconds } from '../markdown';
import { gemOnCanvas, previewed, type App } from './app';
import { openField } from './edit-latency';
import { tenGems } from './ten-gems';

const DRAG_STEPS = 120;
const TYPED = ' + quantity * 12345 - 678';
const KEY_MILLISECONDS = 120;
/** Long enough for the save that follows a gesture. */
const AFTERMATH_MILLISECONDS = 1500;

async function longTasksDuring(page: Page, gesture: () => Promise<void>): Promise<number[]> {
  await page.evaluate('probes.takeLongTasks()');
  await gesture();
  await page.waitForTimeout(AFTERMATH_MILLISECONDS);
  return page.evaluate<number[]>('probes.takeLongTasks()');
}

async function dragging(page: Page): Promise<number[]> {
  const gem = gemOnCanvas(page, 'gem_10_7');
  await gem.click();
  await page.getByRole('textbox', { name: 'Condition' }).waitFor();
  const before = await gem.boundingBox();
  if (!before) throw new Error('The gem to drag is not on screen.');
  const tasks = await longTasksDuring(page, async () => {
    await page.mouse.down();
    await page.mouse.move(before.x + 200, before.y - 100, { steps: DRAG_STEPS });
    await page.mouse.up();
  });
  if ((await gem.boundingBox())?.x === before.x) throw new Error('The gem did not move.');
  return tasks;
}

async function typing(page: Page): Promise<number[]> {
  await openField(page, 'fee');
  await page.getByRole('button', { name: 'Sample size' }).click();
  await page.getByRole('menuitemcheckbox', { name: '1,000,000' }).click();
  await page.locator('[role=grid][aria-rowcount="1000001"]').waitFor();
  await (await openField(page, 'fee')).press('End');
  return longTasksDuring(page, async () => {
    await page.keyboard.type(TYPED, { delay: KEY_MILLISECONDS });
    await previewed(page);
  });
}

export async function longTasks(app: App, million: DataSet): Promise<string> {
  const row = (label: string, tasks: readonly number[]): string[] => [
    label,
    String(tasks.length),
    tasks.length > 0 ? milliseconds(Math.max(...tasks)) : 'under 50',
  ];
  return markdownTable(
    ['While', 'Main-thread tasks over 50 ms', 'Longest (ms)'],
    [
      row('Dragging one gem among 300', await app.withPipeline(MANY_GEMS.gems, dragging)),
      row(
        'Typing in the second of ten gems, on 1,000,000 rows',
        await app.withPipeline(tenGems(million, { fee: 0, floor: 0 }), typing),
      ),
    ],
  );
}
