// A run's own process. It leads a process group, so that the server can end it with all that it has started.
import { once } from 'node:events';
import { confinedFiles } from '../workspace/confined-files';
import { Workspace } from '../workspace/workspace';
import { analyzeWithSources } from './job/check-job';
import type { RunFailure, RunListener } from './job/run-events';
import { runJob } from './job/run-job';
import { verifyJob } from './job/verify-job';
import type { RunMessage, RunOrder } from './run-protocol';

const send = (message: RunMessage): void => void process.send?.(message);
const listener: RunListener = { log: (line) => send({ line }), progress: (progress) => send({ progress }) };

async function carryOut({
  kind,
  language,
  pipeline,
  workspace: folder,
  destination,
}: RunOrder): Promise<RunFailure | undefined> {
  const files = confinedFiles(await Workspace.open(folder));
  if (kind === 'verify') return verifyJob({ pipeline, folder, files }, language, listener);
  return runJob(await analyzeWithSources(pipeline, files), { language, folder, destination }, listener);
}

// The server has died, and nobody could cancel this run any more.
process.on('disconnect', () => process.kill(-process.pid, 'SIGTERM'));

const [order] = (await once(process, 'message')) as [RunOrder];
send({ done: true, failure: await carryOut(order).catch((error: Error) => ({ message: error.message })) });
