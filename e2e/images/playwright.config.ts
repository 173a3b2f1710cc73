import { defineConfig } from '@playwright/test';
import browserTests from '../playwright.config';

/** Not tests: each file here walks the app to take the manual's screenshots. */
export default defineConfig(browserTests, {
  testDir: '.',
  use: { viewport: { width: 1440, height: 860 }, deviceScaleFactor: 1.5 },
});
