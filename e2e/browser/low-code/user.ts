import type { Locator, Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Editor } from '../../support/browser/editor';
import { expect } from '../../support/browser/test';
import { dropFiles } from '../editor/steps';

/** Someone who uses the mouse and types only names and values. Each click, drag and filled field is a gesture. */
export class User {
  gestures = 0;
  private readonly page: Page;

  constructor(
    private readonly editor: Editor,
    private readonly folder: string,
  ) {
    this.page = editor.page;
  }

  async drop(name: string, lines: readonly string[]): Promise<void> {
    const file = path.join(this.folder, `${name}.csv`);
    writeFileSync(file, `${lines.join('\n')}\n`);
    this.gestures++;
    await dropFiles(this.editor.canvas, [file]);
    await expect(this.editor.results.getByRole('grid', { name: `Rows of ${name}` })).toBeVisible();
  }

  async click(target: Locator | string, options?: Parameters<Locator['click']>[0]): Promise<void> {
    this.gestures++;
    await (typeof target === 'string' ? this.page.getByRole('button', { name: target, exact: true }) : target).click(
      options,
    );
  }

  async add(type: Parameters<Editor['paletteGem']>[0]): Promise<void> {
    await this.click(this.editor.paletteGem(type));
  }

  async fill(label: string, text: string): Promise<void> {
    this.gestures++;
    await this.page.getByLabel(label, { exact: true }).fill(text);
  }

  async choose(label: string, option: string): Promise<void> {
    this.gestures++;
    await this.page.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
  }

  async tick(label: string, options?: Parameters<Locator['click']>[0]): Promise<void> {
    await this.click(this.page.getByRole('checkbox', { name: label, exact: true }), options);
  }

  /** An entry of the list that is open. */
  async take(text: string): Promise<void> {
    await this.click(
      this.page
        .getByRole('dialog')
        .getByRole('option')
        .filter({ has: this.page.getByText(text, { exact: true }) }),
    );
  }

  /** Opens a picker, and takes entries of it. */
  async pick(label: string, ...entries: string[]): Promise<void> {
    await this.click(this.editor.side.getByRole('button', { name: new RegExp(`^${label}: `) }));
    for (const entry of entries) await this.take(entry);
  }

  /** Opens a column's menu in the grid, and follows it. */
  async onColumn(column: string, action: string, item?: string): Promise<void> {
    await this.click(`Profile of ${column}`);
    await this.click(
      this.page.getByRole('group', { name: 'Change the pipeline' }).getByRole('button', { name: action }),
    );
    if (item) await this.click(this.page.getByRole('menuitem', { name: item }));
  }

  async connect(from: string, to: string, input: number): Promise<void> {
    this.gestures++;
    await this.editor.connect(from, to, { input });
  }
}
