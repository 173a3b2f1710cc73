import type { Database } from '@gemline/prisma';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { errorCode } from '../disk/disk-errors';
import { SERVER_LIMITS } from '../limits';
import { RunManager } from '../runs/run-manager';
import { RunStore } from '../runs/run-store';
import { databaseFailure } from '../store/database-errors';
import { HistoryStore } from '../store/history-store';
import { openDatabase } from '../store/open-database';
import { PipelineStore } from '../store/pipeline-store';
import { UserError } from '../user-error';
import { STATE_FILES, Workspace } from '../workspace/workspace';
import { createApp } from './app';
import { decideAccess, type AccessOptions } from './guards/access';

export interface ServerOptions extends AccessOptions {
  readonly dir: string;
  /** 0 takes any free port. */
  readonly port: number;
  readonly uploadBytes?: number;
  /** The script of a run's process, where it is not the build's. */
  readonly runWorker?: string;
}

export interface RunningServer {
  readonly url: string;
  readonly workspace: Workspace;
  readonly database: Database;
  readonly token?: string;
  readonly copyBeforeMigration?: string;
  close(): Promise<void>;
}

/** How long requests that are under way may go on once the server is asked to stop. */
const GRACE_MS = 2_000;

async function listen(server: Server, { port, host }: ServerOptions): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const reasons: Record<string, string> = {
      EADDRINUSE: `Port ${port} is in use. Stop the program that has it, or choose another with --port.`,
      EACCES: `Port ${port} needs administrator rights. Choose one above 1023 with --port.`,
    };
    throw new UserError(reasons[errorCode(error)] ?? `Cannot listen on ${host}: ${(error as Error).message}.`);
  }
  const bound = server.address() as AddressInfo;
  const address = ['0.0.0.0', '::'].includes(bound.address) ? '127.0.0.1' : bound.address;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${bound.port}`;
}

async function stop(server: Server): Promise<void> {
  const timer = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearTimeout(timer);
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const workspace = await Workspace.open(options.dir);
  const access = await decideAccess(workspace, options);
  const { database, copyBeforeMigration, close: closeDatabase } = await openDatabase(workspace);
  const databaseFile = workspace.statePath(STATE_FILES.database);
  try {
    const pipelines = new PipelineStore(database);
    const runStore = new RunStore(database);
    await runStore.markLost();
    const runs = new RunManager(runStore, pipelines, workspace, options.runWorker);
    const app = createApp({
      workspace,
      pipelines,
      runs,
      history: new HistoryStore(database, databaseFile),
      access,
      uploadBytes: options.uploadBytes ?? SERVER_LIMITS.uploadBytes,
    });
    // A large upload takes as long as it takes. Its handler gives up on one that stalls.
    const server = createServer({ requestTimeout: 0, headersTimeout: 60_000 }, app);
    const url = await listen(server, options);
    return {
      url,
      workspace,
      database,
      token: access.token,
      copyBeforeMigration,
      close: () =>
        stop(server)
          .finally(() => runs.close())
          .finally(closeDatabase),
    };
  } catch (error) {
    await closeDatabase();
    throw databaseFailure(error, databaseFile);
  }
}
