import { existsSync, readFileSync } from 'node:fs';
import { fromRoot, run } from '../project.js';

/** @type {(file: string) => Record<string, { version?: string, optional?: boolean }>} */
const lockedPackages = (file) =>
  existsSync(fromRoot(file)) ? JSON.parse(readFileSync(fromRoot(file), 'utf8')).packages : {};

/** Installs the packages that a folder locks, unless npm's own record shows that they are there. */
export function ensureDependencies(project = '.') {
  const installed = lockedPackages(`${project}/node_modules/.package-lock.json`);
  const isStale = Object.entries(lockedPackages(`${project}/package-lock.json`)).some(
    ([folder, { version, optional }]) =>
      folder.includes('node_modules/') && !optional && (!installed[folder] || installed[folder].version !== version),
  );
  if (!isStale) return;

  console.error('Installing packages...');
  // Flags of the npm command that started this script would reach this one too. No package needs its install script.
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--global=false',
    '--dry-run=false',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  // On Windows, npm is a batch file, which only a shell starts.
  const [command, ...args] = process.platform === 'win32' ? ['cmd', '/c', 'npm'] : ['npm'];
  run(command, [...args, 'ci', '--prefix', fromRoot(project), ...flags]);
}
