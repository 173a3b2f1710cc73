import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { commandOf, run } from '../project.js';
import { isDebian, libraryPath, unpackForUser } from './debian.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/**
 * The browser that GEMLINE_BROWSER names, or else one on the PATH.
 * @type {() => string | undefined}
 */
export function findBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.GEMLINE_BROWSER || onPath.find((file) => existsSync(file));
}

/** @type {() => string} */
function installFromDebian() {
  const root = unpackForUser('chromium', ['chromium', 'chromium-common', 'fonts-liberation']);
  const fonts = path.join(root, 'fonts.conf');
  const settings = [
    '<include ignore_missing="yes">/etc/fonts/fonts.conf</include>',
    '<dir prefix="relative">usr/share/fonts</dir>',
    '<cachedir prefix="xdg">fontconfig</cachedir>',
  ];
  writeFileSync(fonts, `<fontconfig>${settings.join('')}</fontconfig>\n`);
  // Debian's own launcher looks in /usr.
  const launcher = path.join(root, 'chromium');
  const script = [
    '#!/bin/sh',
    `export LD_LIBRARY_PATH="${libraryPath(root)}" FONTCONFIG_FILE="${fonts}"`,
    `exec "${root}/usr/lib/chromium/chromium" "$@"`,
  ];
  writeFileSync(launcher, `${script.join('\n')}\n`, { mode: 0o755 });
  return launcher;
}

/** @type {() => Promise<string>} */
async function installFromPlaywright() {
  run(process.execPath, [commandOf('@playwright/test', 'playwright'), 'install', '--no-shell', 'chromium']);
  return (await import('@playwright/test')).chromium.executablePath();
}

/**
 * Finds a browser or installs one for this user, and gives the setting that tells the tests.
 * @type {() => Promise<NodeJS.ProcessEnv>}
 */
export async function ensureBrowser() {
  return { GEMLINE_BROWSER: findBrowser() ?? (isDebian ? installFromDebian() : await installFromPlaywright()) };
}
