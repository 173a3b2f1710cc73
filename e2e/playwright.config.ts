import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './support/browser/launch';

// The tests' Spark jobs are over before the optimizing compiler would pay off.
process.env.JAVA_TOOL_OPTIONS ??= '-XX:TieredStopAtLevel=1';

export default defineConfig({
  testDir: 'browser',
  // One browser and its server already fill two cores.
  workers: 1,
  forbidOnly: true,
  // These only bound a failure: no passing test waits for them.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: LAUNCH_OPTIONS,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    serviceWorkers: 'block',
    contextOptions: { reducedMotion: 'reduce' },
  },
});
