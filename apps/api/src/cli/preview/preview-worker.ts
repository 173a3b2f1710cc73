import { parentPort } from 'node:worker_threads';
import { previewFile } from './preview-file';
import type { PreviewTask, WorkerMessage } from './report';

const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

// A rejection ends the thread, and `PreviewThread` reports it for this file.
parentPort?.on('message', async (task: PreviewTask) => {
  post({ step: {} });
  post({ report: await previewFile(task, (step) => post({ step })) });
});
