import { escapeRuntimeText, sourceIdFor, type Gem, type Pipeline } from '@gemline/gems';
import type { AnswerOf, RequestOf } from '@gemline/runtime/internal';
import type { UploadOptions } from '../../api/files';
import type { ReaderCalls } from '../../workers/reader/reader-worker';
import { loadSampleRows } from '../preview/sample-size';
import { WorkerClient } from '../workers/worker-client';
import { uploadData } from './upload-data';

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

/** A gem that is not yet part of the pipeline, so its id may be taken. */
export interface Imported {
  readonly gem: Gem;
  /** What was decided for the user. */
  readonly note?: string;
}

/** Uploads one file, or the files of one folder, and gives a Source that reads it. */
export async function sourceFromFiles(
  files: readonly File[],
  pipeline: Pipeline,
  transfer: UploadOptions,
): Promise<Imported> {
  const path = await uploadData(files, transfer);
  const unread = { format: '', path: escapeRuntimeText(path) };
  const { config, note } = await readInWorker('detectSource', unread, pipeline, transfer.signal);
  return { gem: { id: sourceIdFor(path), type: 'Source', inputs: [], config }, note };
}

/** A gem for cells that were copied from a spreadsheet. Undefined when the text is something else. */
export async function gemFromPastedText(
  text: string,
  pipeline: Pipeline,
  transfer: UploadOptions,
): Promise<Imported | undefined> {
  const cells = await readInWorker('readCells', text, pipeline, transfer.signal);
  if (cells.kind === 'table') return { gem: { id: 'pasted', type: 'Table', inputs: [], config: cells.config } };
  return cells.kind === 'file' ? sourceFromFiles([new File([text], 'pasted.tsv')], pipeline, transfer) : undefined;
}
