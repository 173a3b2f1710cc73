import type { LaunchOptions } from '@playwright/test';
import { findBrowser } from '../../../scripts/setup/browser.js';

/** The browser is the one that GEMLINE_BROWSER names, or else one on the PATH. The flags keep it off the network. */
export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: findBrowser(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
