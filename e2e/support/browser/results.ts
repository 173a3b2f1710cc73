import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';

/** Reads and drives the results panel. */
export class Results {
  readonly panel: Locator;
  /** The gem's output, which is the last grid when its input is beside it. */
  readonly grid: Locator;
  readonly inspector: Locator;

  constructor(private readonly page: Page) {
    this.panel = page.getByRole('region', { name: 'Results', exact: true });
    this.grid = this.panel.getByRole('grid').last();
    this.inspector = this.panel.getByRole('region', { name: 'Frame inspector' });
  }

  button(name: string): Locator {
    return this.panel.getByRole('button', { name, exact: true });
  }

  header(column: string): Locator {
    return this.grid.getByRole('columnheader', { name: new RegExp(`^${column},`) });
  }

  /** The cells that are drawn in a column, counted from 0, in the rows that match a CSS selector. */
  column(index: number, rows = ''): Locator {
    return this.grid.locator(`[role=row]${rows} > [role=gridcell][aria-colindex="${index + 2}"]`);
  }

  async expectActive(text: string): Promise<void> {
    const activeText = (grid: Element): string | undefined =>
      document.getElementById(grid.getAttribute('aria-activedescendant') ?? '')?.textContent;
    await expect.poll(() => this.grid.evaluate(activeText)).toBe(text);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}

/** Clicks, and gives the file that the browser saves. */
export async function downloadFrom(button: Locator): Promise<{ name: string; content: Buffer }> {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}
