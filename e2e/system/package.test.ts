import { cpSync } from 'node:fs';
import path from 'node:path';
import { onTestFinished, test } from 'vitest';
import { DIST, ROOT, scratchFolder } from '../support/cli';
import { expectWorkingInstall, installInto, mustRun } from '../support/installed';

test('installed from its tarball, outside the checkout, gemline serves the app and exports code', async () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  // The build under test is packed as it is. The slow suite packs a fresh clone, which builds itself.
  const source = path.join(folder.path, 'source');
  cpSync(DIST, path.join(source, 'dist'), {
    recursive: true,
    filter: (file) => file !== path.join(DIST, 'node_modules'),
  });
  cpSync(path.join(ROOT, 'package.json'), path.join(source, 'package.json'));
  await mustRun(source, 'npm', 'pkg', 'delete', 'scripts.prepare');
  const tarball = (await mustRun(source, 'npm', 'pack', '--silent')).trim();

  await expectWorkingInstall(await installInto(path.join(folder.path, 'user'), path.join(source, tarball)));
});
