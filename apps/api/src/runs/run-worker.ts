// A run's own process. It leads a process group, so that the server can end it with all that it has started.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { analyzeWithSources } from '../analyze-with-sources';
import { confinedFiles, Workspace } from '../workspace/workspace';
import type { RunFailure } from './job/run-events';
import { runJob } from './job/run-job';
import { verifyJob, type VerifyListener } from './job/verify-job';
import type { RunMessage, RunOrder } from './run-protocol';

const send = (message: RunMessage): void => void process.send?.(message);
const listener: VerifyListener = {
  log: (line) => send({ line }),
  progress: (progress) => send({ progress }),
  previewing: (gem) => send({ previewing: { gem } }),
};

async function carryOut({
  kind,
  language,
  pipeline,
  workspace: folder,
  destination,
}: RunOrder): Promise<RunFailure | undefined> {
  const files = confinedFiles(await Workspace.open(folder));
  if (kind === 'verify') return verifyJob({ pipeline, folder, files }, language, listener);
  const { analysis } = await analyzeWithSources(pipeline, files);
  return runJob(analysis, { language, folder, destination }, listener);
}

// The server has died, and nobody could cancel this run any more. A thread that a gem holds hears no event.
process.on('disconnect', () => process.kill(-process.pid, 'SIGTERM'));
new Worker(new URL('./server-watch.js', import.meta.url), { workerData: process.ppid }).unref();

const [order] = (await once(process, 'message')) as [RunOrder];
send({ done: true, failure: await carryOut(order).catch((error: Error) => ({ message: error.message })) });
