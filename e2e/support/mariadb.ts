import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { userInfo } from 'node:os';
import path from 'node:path';
import { libraryJars } from '../../apps/api/src/spark/setup/libraries';
import { ensureMariadb } from '../../scripts/setup/mariadb.js';
import { scratchFolder } from './cli';
import { freePort } from './free-port';
import type { TestDatabase } from './postgres';

/** A new MariaDB on loopback with the empty database `shop`. Its own zone is not UTC, and `query` speaks UTC. */
export async function startMariadb(): Promise<TestDatabase> {
  const settings: NodeJS.ProcessEnv = { ...process.env, ...ensureMariadb() };
  const { GEMLINE_MARIADB_PREFIX: prefix = '', GEMLINE_MARIADB_LIBRARIES: libraries } = settings;
  const env = { ...process.env, PATH: `${prefix}/sbin:${prefix}/bin`, LD_LIBRARY_PATH: libraries };
  const [folder, port] = [scratchFolder(), await freePort()];
  const common = ['--no-defaults', `--socket=${path.join(folder.path, 'socket')}`];
  const place = [`--basedir=${prefix}`, `--datadir=${folder.path}`, '--bind-address=127.0.0.1', `--port=${port}`];
  const behaviour = [`--user=${userInfo().username}`, '--skip-grant-tables', '--default-time-zone=-03:00'];
  const server = spawn('mariadbd', [...common, ...place, ...behaviour, '--innodb-log-file-size=8M'], { env });
  let log = '';
  await new Promise<void>((resolve, reject) => {
    server.stderr.on('data', (text: Buffer) => (log += text.toString()).includes('ready for connections') && resolve());
    once(server, 'exit').then(() => reject(new Error(`MariaDB stopped:\n${log}`)), reject);
  });

  const run = (sql: string): string =>
    execFileSync('mariadb', [...common, '-NBr', '--default-character-set=utf8mb4', '-e', sql], {
      env,
      encoding: 'utf8',
    });
  run('CREATE DATABASE shop');
  return {
    url: `jdbc:mariadb://127.0.0.1:${port}/shop`,
    user: 'gemline',
    driver: libraryJars('mariadb', '4', console.error)[0],
    query: (sql) => run(`USE shop; SET time_zone = '+00:00'; ${sql}`).replaceAll('\t', '|').split('\n').filter(Boolean),
    stop() {
      server.once('exit', () => folder.remove()).kill('SIGKILL');
    },
  };
}
