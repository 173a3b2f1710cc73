import { existsSync } from 'node:fs';
import path from 'node:path';
import { hasApt, libraryPath, unpackForUser } from './debian.js';

/** @type {(root: string) => string | undefined} */
function serverPrefix(root) {
  const programs = ['usr/sbin/mariadbd', 'usr/bin/mariadb'];
  return programs.every((program) => existsSync(path.join(root, program))) ? path.join(root, 'usr') : undefined;
}

/**
 * Finds MariaDB's server and client or installs them for this user, and gives the settings that tell the tests.
 * @type {() => NodeJS.ProcessEnv}
 */
export function ensureMariadb() {
  const prefix = process.env.GEMLINE_MARIADB_PREFIX || serverPrefix('/');
  if (prefix) return { GEMLINE_MARIADB_PREFIX: prefix };
  if (!hasApt) {
    console.error('The database tests need MariaDB: set GEMLINE_MARIADB_PREFIX to the folder that holds bin/mariadb.');
    return {};
  }
  const root = unpackForUser('mariadb', ['mariadb-server-core', 'mariadb-client-core']);
  return { GEMLINE_MARIADB_PREFIX: serverPrefix(root), GEMLINE_MARIADB_LIBRARIES: libraryPath(root) };
}
