// Installs and builds whatever is missing or out of date. npm runs it before start, test and pack.
import { rmSync } from 'node:fs';
import { trackStep } from './fingerprint.js';
import { fromRoot, run } from './project.js';
import { ensureDependencies } from './setup/dependencies.js';

const SOURCES = [
  'apps',
  'packages',
  'prisma',
  'examples',
  'scripts',
  'NOTICE.md',
  'package.json',
  'package-lock.json',
  'tsconfig.base.json',
];

ensureDependencies();

const build = trackStep(fromRoot('dist/.fingerprint'), SOURCES);
if (build.isStale) {
  console.error('Building...');
  rmSync(fromRoot('dist'), { recursive: true, force: true });
  run(process.execPath, ['scripts/build.js']);
  build.markDone();
}
