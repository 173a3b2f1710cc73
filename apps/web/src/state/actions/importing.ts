import { freeName, gemIds, parsePipelineText, type Pipeline, type Position } from '@gemline/gems';
import { positionAt } from '../canvas/viewport';
import { useEditor } from '../document/store';
import { usePreview } from '../preview/store';
import { toast } from '../../ui';
import type { Dropped } from '../uploads/dropped-files';
import { gemFromPastedText, sourceFromFiles, type Imported } from '../uploads/import-data';
import { trackUpload, type Transfer } from '../uploads/store';
import { addGem, pastePipeline } from './adding';

/** A browser numbers a second download as `orders.pipeline (1).json` or `orders.pipeline(1).json`. */
const PIPELINE_FILE = /\.pipeline( ?\(\d+\))?\.json$/i;

/** Where imported data goes. Reading takes a while, in which the user may open another pipeline. */
interface Destination {
  readonly pipelineId: string;
  readonly position: Position;
}

function isOpen({ pipelineId }: Destination): boolean {
  return useEditor.getState().pipelineId === pipelineId;
}

function sayNothingToPaste(): undefined {
  toast('The clipboard holds neither gems nor cells from a spreadsheet.', { tone: 'info' });
}

async function addImported(
  name: string,
  destination: Destination,
  read: (pipeline: Pipeline, transfer: Transfer) => Promise<Imported | undefined>,
): Promise<void> {
  const imported = await trackUpload(name, (transfer) => read(useEditor.getState().pipeline, transfer));
  if (!imported) return;
  const { gem, note } = imported;
  if (!isOpen(destination)) {
    if (gem.type === 'Source') toast(`${name} is now among your data files.`);
    return;
  }
  // Only now, because another gem may have taken the name meanwhile.
  const id = freeName(gem.id, gemIds(useEditor.getState().pipeline));
  addGem({ ...gem, id }, { position: destination.position });
  usePreview.getState().refreshFiles();
  if (note) toast(note, { tone: 'info' });
}

async function addPipelineFile(file: File, destination: Destination): Promise<void> {
  const text = await file.text();
  if (isOpen(destination) && !pastePipeline(text, destination.position))
    toast(`${file.name} was not added. ${parsePipelineText(text).diagnostics[0]?.message}`, { tone: 'error' });
}

/** Uploads each file or folder and adds a Source for it. A pipeline file adds its gems. */
export async function addFiles(dropped: readonly Dropped[], position = positionAt()): Promise<void> {
  const destination = { pipelineId: useEditor.getState().pipelineId, position };
  for (const { name, files } of dropped) {
    if (PIPELINE_FILE.test(name) && files.length === 1) await addPipelineFile(files[0], destination);
    else await addImported(name, destination, (pipeline, transfer) => sourceFromFiles(files, pipeline, transfer));
  }
}

/** Pastes copied gems, or makes a gem of a spreadsheet's cells. */
export async function pasteText(text: string, position: Position): Promise<void> {
  if (pastePipeline(text, position)) return;
  const isJsonOrOneValue = /^\s*[{[]/.test(text) || !/[\t\n]/.test(text.trim());
  if (isJsonOrOneValue) return sayNothingToPaste();
  await addImported(
    'The pasted table',
    { pipelineId: useEditor.getState().pipelineId, position },
    async (pipeline, transfer) => (await gemFromPastedText(text, pipeline, transfer)) ?? sayNothingToPaste(),
  );
}
