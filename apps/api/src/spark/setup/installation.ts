import { SPARK_RELEASES } from '@gemline/codegen';
import type { SparkVersion } from '@gemline/expr';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { UserError } from '../../user-error';

export const RUFF_RELEASE = '0.17.8';

const IS_WINDOWS = process.platform === 'win32';

/** A private virtual environment with pyspark in it. */
export interface SparkInstallation {
  readonly version: SparkVersion;
  readonly release: string;
  readonly folder: string;
  /** The pyspark package, which is also a Spark home. */
  readonly sparkHome: string;
  readonly python: string;
  readonly sparkSubmit: string;
  /** For any process that starts this Spark: on top of ours, and without another Spark's home or address. */
  readonly environment: NodeJS.ProcessEnv;
}

export function installationFolder(version: SparkVersion): string {
  const cache = process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache');
  return path.resolve(
    process.env.GEMLINE_SPARK_DIR || path.join(cache, 'gemline'),
    `spark-${SPARK_RELEASES[version].spark}`,
  );
}

/** A program of a virtual environment, such as `python` or `ruff`. */
export function programIn(folder: string, name: string): string {
  return IS_WINDOWS ? path.join(folder, 'Scripts', `${name}.exe`) : path.join(folder, 'bin', name);
}

/** The folder that holds `name`, if pip finished installing that release of it. */
export function packagesWith(folder: string, name: string, release: string): string | undefined {
  const libraries = path.join(folder, IS_WINDOWS ? 'Lib' : 'lib');
  if (!existsSync(libraries)) return undefined;
  return ['.', ...readdirSync(libraries)]
    .map((library) => path.join(libraries, library, 'site-packages'))
    .find((packages) => existsSync(path.join(packages, `${name}-${release}.dist-info`, 'RECORD')));
}

export function findSpark(version: SparkVersion = '4'): SparkInstallation | undefined {
  const folder = installationFolder(version);
  const release = SPARK_RELEASES[version].spark;
  const packages = packagesWith(folder, 'pyspark', release);
  const python = programIn(folder, 'python');
  if (!packages || !existsSync(python)) return undefined;
  const sparkHome = path.join(packages, 'pyspark');
  return {
    version,
    release,
    folder,
    sparkHome,
    python,
    sparkSubmit: path.join(sparkHome, 'bin', IS_WINDOWS ? 'spark-submit.cmd' : 'spark-submit'),
    environment: {
      SPARK_LOCAL_IP: '127.0.0.1',
      ...process.env,
      SPARK_REMOTE: undefined,
      SPARK_HOME: sparkHome,
      PYSPARK_PYTHON: python,
      PYSPARK_DRIVER_PYTHON: python,
    },
  };
}

export function installCommand(version: SparkVersion): string {
  return version === '4' ? 'gemline install-spark' : `gemline install-spark --spark ${version}`;
}

/** Throws a `UserError` that says how to get it. */
export function requireSpark(version: SparkVersion = '4'): SparkInstallation {
  const installation = findSpark(version);
  if (installation) return installation;
  throw new UserError(`Spark ${SPARK_RELEASES[version].spark} is not installed. Run: ${installCommand(version)}`);
}
