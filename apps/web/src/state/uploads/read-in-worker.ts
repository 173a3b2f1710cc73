import type { Pipeline } from '@gemline/gems';
import type { AnswerOf, RequestOf } from '@gemline/runtime/internal';
import type { ReaderCalls } from '../../workers/reader/reader-worker';
import { loadSampleRows } from '../preview/sample-size';
import { WorkerClient } from '../workers/worker-client';

/**
 * Reads data in a worker that lasts for this one task. A workbook takes seconds, in which the page would freeze and
 * the preview's worker would answer nothing. Ending the worker cancels at once, and frees what it has read.
 */
export async function readInWorker<Name extends keyof ReaderCalls>(
  name: Name,
  input: RequestOf<ReaderCalls[Name]>['input'],
  pipeline: Pipeline,
  signal?: AbortSignal,
): Promise<AnswerOf<ReaderCalls[Name]>> {
  signal?.throwIfAborted();
  const worker = new WorkerClient<ReaderCalls>(
    () =>
      new Worker(new URL('../../workers/reader/reader-worker.ts', import.meta.url), { type: 'module', name: 'reader' }),
  );
  // It can be cancelled, so it gets as long as it needs.
  worker.patienceSeconds = Infinity;
  const request = { input, context: { pipeline, sampleRows: loadSampleRows() } };
  return worker.only(worker.call(name, request as RequestOf<ReaderCalls[Name]>), signal);
}
