import type { SparkVersion } from '@gemline/expr';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../user-error';
import { installationFolder } from './installation';

const DRIVERS = {
  postgresql: ['org.postgresql:postgresql:42.7.15'],
  mariadb: ['org.mariadb.jdbc:mariadb-java-client:3.5.11'],
  mysql: ['com.mysql:mysql-connector-j:9.7.0'],
};

/** What Spark does not bring, as Maven's coordinates. */
const ARTIFACTS = {
  '4': { ...DRIVERS, delta: ['io.delta:delta-spark_4.2_2.13:4.4.1', 'io.delta:delta-storage:4.4.1'] },
  '3.5': { ...DRIVERS, delta: ['io.delta:delta-spark_2.12:3.3.3', 'io.delta:delta-storage:3.3.3'] },
};

export type Library = keyof (typeof ARTIFACTS)[SparkVersion];

/** Maven fetches it, so that the user's mirrors, proxy and checksums apply. A jar appears whole or not at all. */
function fetchJar(artifact: string, folder: string, report: (line: string) => void): string {
  const [, name, release] = artifact.split(':');
  const fileName = `${name}-${release}.jar`;
  const jar = path.join(folder, fileName);
  if (existsSync(jar)) return jar;

  report(`Fetching ${artifact}...`);
  mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(path.join(folder, 'fetching-'));
  try {
    const args = ['--batch-mode', '--quiet', 'dependency:copy', `-Dartifact=${artifact}`, '-DoutputDirectory=.'];
    const { status, error, stdout } = spawnSync('mvn', args, { cwd: scratch, encoding: 'utf8' });
    if (error) throw new UserError(`Fetching ${artifact} needs Maven. On Debian or Ubuntu: apt install maven`);
    if (status !== 0) throw new UserError(`Maven could not fetch ${artifact}. ${stdout.trim().split('\n')[0]}`);
    renameSync(path.join(scratch, fileName), jar);
    return jar;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The jars of a library, fetched once and kept beside Spark. Throws a `UserError` if they cannot be had. */
export function libraryJars(library: Library, version: SparkVersion, report: (line: string) => void): string[] {
  const folder = path.join(path.dirname(installationFolder(version)), 'jars');
  return ARTIFACTS[version][library].map((artifact) => fetchJar(artifact, folder, report));
}
