import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { GemType, Pipeline, Position } from '@gemline/gems';
import { expect, type Locator, type Page } from '@playwright/test';
import { callApi } from '../api';
import type { TestServer } from '../server';

export async function centreOf(locator: Locator): Promise<Position> {
  await expect(locator).toBeAttached();
  const { x, y, width, height } = await locator.evaluate((element) => element.getBoundingClientRect().toJSON());
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drives the editor page as a user does, with the mouse and the keyboard. */
export class Editor {
  readonly canvas: Locator;
  readonly side: Locator;
  readonly results: Locator;
  readonly saveState: Locator;
  readonly toasts: Locator;

  constructor(
    readonly page: Page,
    private readonly server: TestServer,
  ) {
    this.canvas = page.getByRole('application', { name: 'Pipeline canvas' });
    this.side = page.getByRole('region', { name: 'Side panel' });
    this.results = page.getByRole('region', { name: 'Results', exact: true });
    this.saveState = page.getByRole('status', { name: 'Save state' });
    this.toasts = page.getByRole('region', { name: 'Notifications' });
  }

  writeFile(name: string, content: string | Uint8Array): void {
    const file = path.join(this.server.dir, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }

  /** Stores a pipeline file, whose version and name may be left out, and gives its id. */
  async store(pipeline: object): Promise<string> {
    const { status, json } = await callApi(this.server, 'POST', '/pipelines/import', {
      version: 1,
      name: 'Test',
      ...pipeline,
    });
    expect(status, JSON.stringify(json)).toBe(201);
    return json.id;
  }

  /** The editor asks for its runs once it is drawn. After that answer, a test may change the pipeline behind its back. */
  async open(pipeline: object): Promise<string> {
    const id = await this.store(pipeline);
    await Promise.all([this.page.waitForResponse(`**/api/pipelines/${id}/runs`), this.page.goto(`/pipelines/${id}`)]);
    await expect(this.canvas).toBeVisible();
    return id;
  }

  /** What the server holds, once the page has saved. */
  async saved(): Promise<Pipeline> {
    await expect(this.saveState).toHaveText('Saved');
    return (await callApi(this.server, 'GET', new URL(this.page.url()).pathname)).json.pipeline;
  }

  gem(id: string): Locator {
    return this.canvas.getByRole('group', { name: new RegExp(`^${id.replace(/\W/g, '\\$&')}, \\w+$`) });
  }

  /** `from` is a gem's id, or `id.port`. */
  edge(from: string, to: string): Locator {
    return this.canvas.getByRole('img', { name: `${from} to ${to}`, exact: true });
  }

  port(id: string, type: 'source' | 'target', index = 0): Locator {
    return this.gem(id).locator(`.react-flow__handle.${type}`).nth(index);
  }

  async select(id: string): Promise<void> {
    await this.gem(id).click();
  }

  /** The point of the screen at an offset from the canvas's top left corner. */
  async canvasPoint(x: number, y: number): Promise<Position> {
    const corner = await this.canvas.evaluate((element) => element.getBoundingClientRect().toJSON());
    return { x: corner.x + x, y: corner.y + y };
  }

  /** `beforeDrop` runs while the button is still down. */
  async drag(from: Locator | Position, to: Locator | Position, beforeDrop?: () => Promise<void>): Promise<void> {
    if ('hover' in from) await from.hover();
    else await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    const { x, y } = 'hover' in to ? await centreOf(to) : to;
    await this.page.mouse.move(x, y, { steps: 6 });
    await this.page.mouse.move(x, y);
    await beforeDrop?.();
    await this.page.mouse.up();
  }

  paletteGem(type: GemType): Locator {
    return this.page.getByRole('toolbar', { name: 'Gems' }).getByRole('button', { name: type, exact: true });
  }

  /** Drags a gem from the palette to an offset within the canvas. */
  async dragGem(type: GemType, x: number, y: number): Promise<void> {
    await this.drag(this.paletteGem(type), await this.canvasPoint(x, y));
  }

  async connect(from: string, to: string, { output = 0, input = 0 } = {}): Promise<void> {
    await this.drag(this.port(from, 'source', output), this.port(to, 'target', input));
  }

  /** The text of the cells that the preview grid has drawn, by row. */
  rows(): Promise<string[][]> {
    return this.results
      .getByRole('row')
      .evaluateAll((rows) =>
        rows
          .map((row) => [...row.querySelectorAll('[role=gridcell]')].map((cell) => cell.textContent))
          .filter((cells) => cells.length > 0),
      );
  }
}
