import type { Gem } from '@gemline/gems';
import { editorScripts, gzippedBytes } from '../../support/browser/scripts';
import { expect, test } from '../../support/browser/test';
import { DIST } from '../../support/cli';
import { MANY_GEMS } from './many-gems';

/** About 30 kB of it are the SQL translator, since the page analyzes a pipeline as it is drawn. */
const FIRST_LOAD_BUDGET = 430_000;

/** What React's developer tools see of a component. */
interface Fiber {
  readonly flags: number;
  readonly memoizedProps?: { gem?: Gem; data?: { gem?: Gem } };
  readonly alternate?: Fiber;
  readonly child?: Fiber;
  readonly sibling?: Fiber;
}

/** Runs in the page. It notes each node that React renders, and each pipeline that is sent to be previewed. */
function watchWork(): void {
  const work: string[] = [];
  const PERFORMED_WORK = 1;
  const visit = (fiber: Fiber): void => {
    const before = fiber.alternate;
    const gem = fiber.memoizedProps?.data?.gem ?? fiber.memoizedProps?.gem;
    if (gem && fiber.flags & PERFORMED_WORK) work.push(`render ${gem.id}`);
    if (fiber.child !== before?.child) for (let child = fiber.child; child; child = child.sibling) visit(child);
  };
  const hook = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_: unknown, root: { current: Fiber }) => visit(root.current),
  };
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message: unknown) {
    if (JSON.stringify(message).includes('"gems"')) work.push('preview');
    postMessage.call(this, message);
  };
  Object.assign(window, { __REACT_DEVTOOLS_GLOBAL_HOOK__: hook, takeWork: () => [...new Set(work.splice(0))] });
}

test('dragging one node among 300 renders that node alone, and previews nothing again', async ({ page, editor }) => {
  await page.addInitScript(watchWork);
  await editor.open(MANY_GEMS);
  await expect(editor.edge('gem_19_13', 'gem_19_14')).toContainText('3 rows');
  await editor.select('gem_10_7');
  await expect(page.getByRole('grid', { name: 'Rows of gem_10_7' })).toBeVisible();
  await expect(page.locator('[data-preview-status=ready]')).toBeVisible();
  expect(await page.evaluate('takeWork()')).toContain('preview');

  await editor.drag(editor.gem('gem_10_7'), await editor.canvasPoint(400, 120));
  expect((await editor.saved()).gems[157].position).not.toEqual(MANY_GEMS.gems[157].position);
  expect(await page.evaluate('takeWork()')).toEqual(['render gem_10_7']);
});

test('the scripts that the editor needs to draw itself stay within their gzipped budget', () => {
  expect(gzippedBytes(DIST, editorScripts(DIST))).toBeLessThan(FIRST_LOAD_BUDGET);
});
