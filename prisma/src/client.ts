import { pathToFileURL } from 'node:url';
import { PrismaClient } from '../generated/client';
import { OneConnectionAdapter } from './one-connection-adapter';
import { BUSY_WAIT_MS } from './sqlite-file';

export type Database = PrismaClient;

/** Transactions take turns. Prisma's default wait of two seconds would turn a busy moment into an error. */
const TURN_WAIT_MS = 120_000;

/** SQLite's defaults stand: a rollback journal and a full sync, so that a commit is on disk when it returns. */
export function connect(file: string): Database {
  return new PrismaClient({
    adapter: new OneConnectionAdapter({ url: pathToFileURL(file).href, timeout: BUSY_WAIT_MS }),
    transactionOptions: { maxWait: TURN_WAIT_MS, timeout: TURN_WAIT_MS },
  });
}
