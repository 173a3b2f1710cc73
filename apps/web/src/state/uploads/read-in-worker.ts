import type { Pipeline } from '@gemline/gems';
import { usePreview } from '../preview/store';
import type { Outcome, TaskMessage, TaskName, Tasks } from '../../workers/reader/protocol';

/**
 * Reads data in a worker that lasts for this one task. A workbook takes seconds, in which the page would freeze and
 * the preview's worker would answer nothing. Ending the worker cancels at once, and frees what it has read.
 */
export function readInWorker<Name extends TaskName>(
  name: Name,
  input: Tasks[Name]['input'],
  pipeline: Pipeline,
  signal?: AbortSignal,
): Promise<Tasks[Name]['result']> {
  if (signal?.aborted) return Promise.reject(signal.reason);
  const worker = new Worker(new URL('../../workers/reader/reader-worker.ts', import.meta.url), {
    type: 'module',
    name: 'reader',
  });
  return new Promise<Tasks[Name]['result']>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Outcome<Name>>) =>
      'result' in data ? resolve(data.result) : reject(new Error(data.failure));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message || 'The reader could not be fetched from the server. Reload the page.'));
    };
    signal?.addEventListener('abort', () => reject(signal.reason));
    const context = { pipeline, sampleRows: usePreview.getState().sampleRows };
    worker.postMessage({ name, input, context } satisfies TaskMessage<Name>);
  }).finally(() => worker.terminate());
}
