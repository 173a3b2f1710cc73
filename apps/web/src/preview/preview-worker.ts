import { WorkerClient } from './worker-client';

/** The page's one preview worker. */
export const previewWorker = new WorkerClient(
  () => new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module', name: 'preview' }),
);
