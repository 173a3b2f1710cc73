import { chromium, type Locator, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { callApi } from '../../e2e/support/api';
import { LAUNCH_OPTIONS } from '../../e2e/support/browser/launch';
import { ROOT } from '../../e2e/support/cli';
import { startServer } from '../../e2e/support/server';

const PROBES = fileURLToPath(new URL('probes.js', import.meta.url));
const PATIENCE_MILLISECONDS = 180_000;

/** The built app, served on the benchmark's folder, and a browser. */
export interface App {
  readonly dist: string;
  /** Gives `measure` a page of its own, in which the pipeline is previewed already. */
  withPipeline<Result>(gems: readonly object[], measure: (page: Page) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

function build(folder: string): string {
  const dist = path.join(folder, 'dist');
  execFileSync(process.execPath, ['scripts/build.js', '--out', dist], { cwd: ROOT });
  return dist;
}

export async function previewed(page: Page): Promise<void> {
  await page.locator('[data-preview-status=ready]').waitFor();
}

export function gemOnCanvas(page: Page, id: string): Locator {
  return page.getByRole('group', { name: new RegExp(`^${id}, `) });
}

export async function startApp(folder: string): Promise<App> {
  const dist = process.env.GEMLINE_DIST ?? build(folder);
  const browser = await chromium.launch(LAUNCH_OPTIONS);
  const server = await startServer({ command: [process.execPath, path.join(dist, 'gemline.js')], dir: folder });
  return {
    dist,
    async withPipeline(gems, measure) {
      const { json } = await callApi(server, 'POST', '/pipelines/import', { version: 1, name: 'Benchmark', gems });
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
      page.setDefaultTimeout(PATIENCE_MILLISECONDS);
      await page.addInitScript({ path: PROBES });
      await page.goto(`${server.url}/pipelines/${json.id}`);
      await previewed(page);
      // The editor fetches its forms ahead of need, a moment after it opens.
      await page.waitForTimeout(2500);
      return measure(page).finally(() => page.close());
    },
    async close() {
      await browser.close();
      await server.stop();
    },
  };
}
