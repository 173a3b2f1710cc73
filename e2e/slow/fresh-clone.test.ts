// These install what is committed, not the working tree.
import { appendFileSync, existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/cli';
import { expectWorkingInstall, installInto, mustRun } from '../support/installed';

const folder = scratchFolder();
afterAll(folder.remove);

const at = (...steps: string[]) => path.join(folder.path, ...steps);
const GIT_URL = `git+${pathToFileURL(ROOT).href}`;

test('a fresh clone sets itself up once, builds again after an edit, and packs', async () => {
  await mustRun(folder.path, 'git', 'clone', '--quiet', ROOT, 'clone');
  const start = () => mustRun(at('clone'), 'npm', 'start', '--', '--help');
  const builtAt = () => statSync(at('clone/dist/gemline.js')).mtimeMs;
  expect(await start()).toContain('Usage: gemline serve');

  const installedAt = () => statSync(at('clone/node_modules/.package-lock.json')).mtimeMs;
  const [first, installed] = [builtAt(), installedAt()];
  await start();
  expect([builtAt(), installedAt()]).toEqual([first, installed]);
  expect(await mustRun(at('clone'), 'git', 'status', '--short')).toBe('');

  appendFileSync(at('clone/apps/api/src/version.ts'), '\n');
  const tarball = (await mustRun(at('clone'), 'npm', 'pack', '--silent')).trim();
  expect(builtAt()).toBeGreaterThan(first);
  await expectWorkingInstall(await installInto(at('from-tarball'), at('clone', tarball)));
});

test('it installs from a git URL', async () => {
  await expectWorkingInstall(await installInto(at('from-git'), GIT_URL));
  expect(existsSync(at('from-git/node_modules/vite'))).toBe(false);
});
