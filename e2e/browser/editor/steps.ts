import type { Pipeline } from '@gemline/gems';
import type { Locator, Page } from '@playwright/test';
import { centreOf, type Editor } from '../../support/browser/editor';
import { expect } from '../../support/browser/test';

/** Each gem with what it reads, such as `large < numbers`. */
export function wiring({ gems }: Pipeline): string[] {
  return gems.map(({ id, inputs }) => (inputs.length > 0 ? `${id} < ${inputs.join(', ')}` : id));
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

export async function chooseFromMenu(page: Page, name: string): Promise<void> {
  await page.getByRole('menuitem', { name, exact: true }).click();
  await expect(page.getByRole('menu')).toBeHidden();
}

export async function chooseFromGemMenu(editor: Editor, gem: string, name: string): Promise<void> {
  await editor.gem(gem).click({ button: 'right' });
  await chooseFromMenu(editor.page, name);
}

export async function chooseFile(opener: Locator, name: string, content: string): Promise<void> {
  const chooser = opener.page().waitForEvent('filechooser');
  await opener.click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

/** Types over a field's text, key by key. Leaving the field closes its list of completions. */
export async function typeInto({ side, page }: Editor, name: string, text: string): Promise<void> {
  const field = side.getByRole('textbox', { name, exact: true }).or(side.getByRole('combobox', { name, exact: true }));
  await field.press('ControlOrMeta+A');
  await page.keyboard.type(text);
  await field.blur();
}

/** Drops files from the disk, through the browser's own drag and drop. */
export async function dropFiles(target: Locator, files: string[]): Promise<void> {
  const session = await target.page().context().newCDPSession(target.page());
  const drag = { ...(await centreOf(target)), data: { items: [], files, dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, ...drag });
}

/** Presses Tab until the control has the focus, which proves that the keyboard reaches it. */
export async function tabTo(control: Locator): Promise<void> {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) break;
    await control.page().keyboard.press('Tab');
  }
  await expect(control).toBeFocused();
}

export async function pick(page: Page, query: string): Promise<void> {
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}
