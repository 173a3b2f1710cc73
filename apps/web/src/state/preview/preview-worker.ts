import { WorkerClient } from './worker-client';

export function createWorkerClient(): WorkerClient {
  return new WorkerClient(
    () => new Worker(new URL('../../workers/preview/main.ts', import.meta.url), { type: 'module', name: 'preview' }),
  );
}

/** It holds the results that the page shows. */
export const previewWorker = createWorkerClient();
