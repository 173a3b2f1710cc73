import { SPARK_RELEASES } from '@gemline/codegen';
import type { SparkVersion } from '@gemline/expr';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { UserError } from '../../user-error';
import {
  RUFF_RELEASE,
  installationFolder,
  packagesWith,
  programIn,
  requireSpark,
  type SparkInstallation,
} from './installation';
import { requireJava, requirePython } from './prerequisites';

/** Its output goes to our standard error, as progress. */
function run(program: string, args: readonly string[], failure: string): void {
  const { status } = spawnSync(program, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new UserError(failure);
}

/** Installs the releases that a virtual environment lacks, and makes it first if need be. */
export function installPackages(folder: string, releases: Readonly<Record<string, string>>): void {
  const python = programIn(folder, 'python');
  if (!existsSync(python) || !existsSync(programIn(folder, 'pip'))) {
    const failure = `Python could not make a virtual environment in ${folder}. On Debian or Ubuntu: apt install python3-venv`;
    run(requirePython(), ['-m', 'venv', folder], failure);
  }
  const missing = Object.entries(releases)
    .filter(([name, release]) => !packagesWith(folder, name, release))
    .map(([name, release]) => `${name}==${release}`);
  if (missing.length === 0) return;
  const failure = `pip could not install ${missing.join(' and ')}. Its own message is above.`;
  run(python, ['-m', 'pip', 'install', '--disable-pip-version-check', ...missing], failure);
}

/** Does nothing when it is all there, and finishes an installation that was interrupted. */
export function installSpark(version: SparkVersion = '4'): SparkInstallation {
  requireJava();
  installPackages(installationFolder(version), { pyspark: SPARK_RELEASES[version].spark, ruff: RUFF_RELEASE });
  return requireSpark(version);
}
