// A run's own process. It leads a process group, so that the server can end it with all that it has started.
import type { Pipeline } from '@gemline/gems';
import { serveCalls, type CallOptions } from '@gemline/runtime/internal';
import { Worker } from 'node:worker_threads';
import { analyzeWithSources } from '../analyze-with-sources';
import type { RunRequest } from '../contract/runs';
import { confinedFiles, Workspace } from '../workspace/workspace';
import type { Destination, RunFailure, RunProgress } from './job/run-events';
import { runJob } from './job/run-job';
import { verifyJob, type VerifyListener } from './job/verify-job';

export interface RunOrder extends Pick<RunRequest, 'kind' | 'language'> {
  readonly pipeline: Pipeline;
  readonly workspace: string;
  readonly destination: Destination;
}

export type RunEvent =
  | { readonly line: string }
  /** The process may now be too busy to answer. Unless its next event comes in time, the server ends it. */
  | { readonly previewing: { readonly gem?: string } }
  | { readonly progress: RunProgress };

async function run(order: RunOrder, { onProgress }: CallOptions<RunEvent>): Promise<RunFailure | undefined> {
  const { kind, language, pipeline, workspace: folder, destination } = order;
  const listener: VerifyListener = {
    log: (line) => onProgress?.({ line }),
    progress: (progress) => onProgress?.({ progress }),
    previewing: (gem) => onProgress?.({ previewing: { gem } }),
  };
  const files = confinedFiles(await Workspace.open(folder));
  if (kind === 'verify') return verifyJob({ pipeline, folder, files }, language, listener);
  const { analysis } = await analyzeWithSources(pipeline, files);
  return runJob(analysis, { language, folder, destination }, listener);
}
export type RunCalls = { run: typeof run };

// The server has died, and nobody could cancel this run any more. A thread that a gem holds hears no event.
process.on('disconnect', () => process.kill(-process.pid, 'SIGTERM'));
new Worker(new URL('./server-watch.js', import.meta.url), { workerData: process.ppid }).unref();

process.on(
  'message',
  serveCalls({ run }, (message) => void process.send?.(message)),
);
