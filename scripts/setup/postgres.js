import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { hasApt, libraryPath, unpackForUser } from './debian.js';

/** @type {(root: string) => string | undefined} */
function serverFolder(root) {
  const versions = path.join(root, 'usr/lib/postgresql');
  const folders = existsSync(versions)
    ? readdirSync(versions).map((version) => path.join(versions, version, 'bin'))
    : [];
  return folders.findLast((folder) => existsSync(path.join(folder, 'initdb')));
}

/** @type {(root: string) => string | undefined} */
function driverJar(root) {
  return [path.join(root, 'usr/share/java/postgresql.jar')].find((file) => existsSync(file));
}

/**
 * Finds PostgreSQL and its JDBC driver or installs them for this user, and gives the settings that tell the tests.
 * @type {() => NodeJS.ProcessEnv}
 */
export function ensurePostgres() {
  const bin = process.env.GEMLINE_POSTGRES_BIN || serverFolder('/');
  const jar = process.env.GEMLINE_POSTGRES_JDBC || driverJar('/');
  if (bin && jar) return { GEMLINE_POSTGRES_BIN: bin, GEMLINE_POSTGRES_JDBC: jar };
  if (!hasApt) {
    console.error(
      'The JDBC test needs PostgreSQL: set GEMLINE_POSTGRES_BIN to its folder, and GEMLINE_POSTGRES_JDBC to its driver jar.',
    );
    return {};
  }
  const root = unpackForUser('postgresql', ['postgresql', 'libpostgresql-jdbc-java']);
  return {
    GEMLINE_POSTGRES_BIN: bin ?? serverFolder(root),
    GEMLINE_POSTGRES_JDBC: jar ?? driverJar(root),
    ...(!bin && { LD_LIBRARY_PATH: libraryPath(root) }),
  };
}
