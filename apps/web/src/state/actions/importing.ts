import { freeName, gemIds, parsePipelineText, type Pipeline, type Position } from '@gemline/gems';
import { toast } from '../../ui';
import { positionAt } from '../canvas/viewport';
import type { Editor } from '../document/store';
import { previewOf } from '../preview/store';
import type { Dropped } from '../uploads/dropped-files';
import { gemFromPastedText, sourceFromFiles, type Imported } from '../uploads/import-data';
import { trackUpload, type Transfer } from '../uploads/store';
import { addGem, pastePipeline } from './adding';

/** A browser numbers a second download as `orders.pipeline (1).json` or `orders.pipeline(1).json`. */
const PIPELINE_FILE = /\.pipeline( ?\(\d+\))?\.json$/i;

const CODE_FILE = /\.(?:sql|hql|py|scala|ipynb)$/i;
const STARTS_AS_SQL =
  /^\s*(?:--[^\n]*\n\s*)*(?:select\b[^]*\bfrom\b|with\s+\S+\s+as\s*\(|create\s+(?:or|table|view|temp)|insert\s+(?:into|overwrite))/i;

function sayNothingToPaste(): undefined {
  toast('The clipboard holds neither gems nor cells from a spreadsheet.', { tone: 'info' });
}

async function addImported(
  editor: Editor,
  name: string,
  position: Position,
  read: (pipeline: Pipeline, transfer: Transfer) => Promise<Imported | undefined>,
): Promise<void> {
  const imported = await trackUpload(name, (transfer) => read(editor.getState().pipeline, transfer));
  if (!imported) return;
  const { gem, note } = imported;
  if (editor.getState().isClosed) {
    if (gem.type === 'Source') toast(`${name} is now among your data files.`);
    return;
  }
  const { pipeline, select } = editor.getState();
  const reader =
    gem.type === 'Source' &&
    pipeline.gems.find((other) => other.type === 'Source' && other.config.path === gem.config.path);
  previewOf(editor).getState().refreshFiles();
  if (reader) {
    select(reader.id);
    return toast(`${reader.id} reads ${name}, and shows its rows as they are now.`, { tone: 'info' });
  }
  // Only now, because another gem may have taken the name meanwhile.
  const id = freeName(gem.id, gemIds(editor.getState().pipeline));
  addGem(editor, { ...gem, id }, { position });
  if (note) toast(note, { tone: 'info' });
}

async function addPipelineFile(editor: Editor, file: File, position: Position): Promise<void> {
  const text = await file.text();
  if (!editor.getState().isClosed && !pastePipeline(editor, text, position))
    toast(`${file.name} was not added. ${parsePipelineText(text).diagnostics[0]?.message}`, { tone: 'error' });
}

/** Uploads each file or folder and adds a Source for it. A pipeline file adds its gems. */
export async function addFiles(
  editor: Editor,
  dropped: readonly Dropped[],
  position = positionAt(editor),
): Promise<void> {
  for (const { name, files } of dropped) {
    if (CODE_FILE.test(name))
      toast(`${name} is code, and not data. A Script gem holds Python or Scala.`, { tone: 'info' });
    else if (PIPELINE_FILE.test(name) && files.length === 1) await addPipelineFile(editor, files[0], position);
    else await addImported(editor, name, position, (pipeline, transfer) => sourceFromFiles(files, pipeline, transfer));
  }
}

/** Pastes copied gems, or makes a gem of a spreadsheet's cells. */
export async function pasteText(editor: Editor, text: string, position: Position): Promise<void> {
  if (pastePipeline(editor, text, position)) return;
  if (STARTS_AS_SQL.test(text))
    return toast('The clipboard holds SQL, and not cells from a spreadsheet.', { tone: 'info' });
  const isJsonOrOneValue = /^\s*[{[]/.test(text) || !/[\t\n]/.test(text.trim());
  if (isJsonOrOneValue) return sayNothingToPaste();
  await addImported(
    editor,
    'The pasted table',
    position,
    async (pipeline, transfer) => (await gemFromPastedText(text, pipeline, transfer)) ?? sayNothingToPaste(),
  );
}
