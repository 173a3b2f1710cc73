import { orders } from '../data';
import type { Section } from '../section';
import { startApp } from './app';
import { editLatency } from './edit-latency';
import { firstLoad } from './first-load';
import { longTasks } from './long-tasks';

/** It builds the app first, unless GEMLINE_DIST names a build. */
export const browser: Section = async ({ folder, repeats }) => {
  const [sample, million] = [await orders(folder, 100_000), await orders(folder)];
  const app = await startApp(folder);
  try {
    const tables = [await editLatency(app, sample, repeats), await longTasks(app, million), firstLoad(app.dist)];
    return ['### In Chromium, with ten gems on 100,000 rows', ...tables].join('\n\n');
  } finally {
    await app.close();
  }
};
