import { execFileSync } from 'node:child_process';
import { chownSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ensurePostgres } from '../../scripts/setup/postgres.js';
import { scratchFolder } from './cli';
import { freePort } from './free-port';

/** PostgreSQL will not run as root. */
const NOBODY = 65_534;

export interface TestDatabase {
  readonly url: string;
  readonly user: string;
  /** The JDBC driver's jar. */
  readonly driver: string;
  /** Runs SQL with psql, and gives its rows as `a|b` lines. */
  query(sql: string): string[];
  stop(): void;
}

/** A new, empty PostgreSQL on loopback, which asks for the password. */
export async function startPostgres(password: string): Promise<TestDatabase> {
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    ...ensurePostgres(),
    PGPASSWORD: password,
    PGTZ: 'UTC',
    LC_ALL: 'C',
  };
  const folder = scratchFolder();
  const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (owner) chownSync(folder.path, owner.uid, owner.gid);
  const run = (program: string, ...args: string[]): string =>
    execFileSync(path.join(env.GEMLINE_POSTGRES_BIN ?? '', program), args, {
      ...owner,
      env,
      cwd: folder.path,
      encoding: 'utf8',
    });

  const [port, user] = [await freePort(), 'gemline'];
  writeFileSync(path.join(folder.path, 'password'), password);
  run('initdb', '-D', 'data', '-U', user, '--pwfile=password', '--auth=scram-sha-256', '--encoding=UTF8', '--no-sync');
  const settings = `-c listen_addresses=127.0.0.1 -c port=${port} -c unix_socket_directories= -c fsync=off`;
  run('pg_ctl', 'start', '--wait', '-D', 'data', '-l', 'log', '-o', settings);
  return {
    url: `jdbc:postgresql://127.0.0.1:${port}/postgres`,
    user,
    driver: env.GEMLINE_POSTGRES_JDBC ?? '',
    query: (sql) =>
      run('psql', '-XAtq', '-h', '127.0.0.1', '-p', String(port), '-U', user, '-c', sql, 'postgres')
        .split('\n')
        .filter(Boolean),
    stop() {
      run('pg_ctl', 'stop', '--wait', '-D', 'data', '-m', 'immediate');
      folder.remove();
    },
  };
}
