import { typeName } from '@gemline/expr';
import {
  escapeRuntimeText,
  freeName,
  gemIds,
  sourceIdFor,
  type Gem,
  type Pipeline,
  type Position,
} from '@gemline/gems';
import { formatRows, memoryFiles } from '@gemline/runtime';
import type { UploadOptions } from '../../api/files';
import { detectSource, loadSample } from './detect-source';
import { uploadData } from './upload-data';

/** More pasted rows than this are saved as a file: a Table keeps its rows in the pipeline and in the exported code. */
const MOST_TABLE_ROWS = 500;

export interface ImportOptions extends Pick<UploadOptions, 'signal' | 'onProgress'> {
  readonly position?: Position;
}

/** A Source for one file, or for the files of one folder. It is not yet part of the pipeline. */
export async function sourceFromFiles(
  files: readonly File[],
  pipeline: Pipeline,
  { position, ...upload }: ImportOptions = {},
): Promise<{ gem: Gem; note?: string }> {
  const path = await uploadData(files, upload);
  const { config, note } = await detectSource({ format: '', path: escapeRuntimeText(path) }, pipeline);
  const id = freeName(sourceIdFor(path), gemIds(pipeline));
  return { gem: { id, type: 'Source', inputs: [], ...(position && { position }), config }, note };
}

/** A gem for cells that were copied from a spreadsheet. Undefined when the text is something else. */
export async function gemFromPastedText(
  text: string,
  pipeline: Pipeline,
  position?: Position,
): Promise<Gem | undefined> {
  if (/^\s*[{[]/.test(text) || !/[\t\n]/.test(text.trim())) return undefined;
  // As the sample of a table, the cells are loaded with their final types.
  const config = { format: 'table', path: 'pasted', samplePath: 'pasted.tsv', options: { sep: '\t' } };
  const { facts, table } = await loadSample(memoryFiles({ 'pasted.tsv': text }), config, pipeline);
  if (!table || table.rowCount === 0) return undefined;
  // A Source can ask about what is unclear, and a Table cannot.
  if (table.rowCount > MOST_TABLE_ROWS || facts.issues.some(({ severity }) => severity !== 'info')) {
    return (await sourceFromFiles([new File([text], 'pasted.tsv')], pipeline, { position })).gem;
  }
  const columns = table.schema.map(({ name, type }) => ({ name, type: typeName(type) }));
  const rows = formatRows(table, pipeline.settings.timeZone, new Array(table.rowCount).keys());
  const id = freeName('pasted', gemIds(pipeline));
  return { id, type: 'Table', inputs: [], ...(position && { position }), config: { columns, rows } };
}
