import { escapeRuntimeText, sourceIdFor, type Gem, type Pipeline } from '@gemline/gems';
import type { UploadOptions } from '../../api/files';
import { readInWorker } from './read-in-worker';
import { uploadData } from './upload-data';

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
