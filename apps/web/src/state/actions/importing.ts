import { freeName, gemIds, parsePipelineText, serializePipeline, type Pipeline, type Position } from '@gemline/gems';
import { toast } from '../../ui';
import { positionAt } from '../canvas/viewport';
import type { Editor } from '../document/store';
import { previewOf } from '../preview/store';
import type { Dropped } from '../uploads/dropped-files';
import { gemFromPastedText, readInWorker, sourceFromFiles, type Imported } from '../uploads/import-data';
import { trackUpload, type Transfer } from '../uploads/store';
import { addGem, pastePipeline } from './adding';

/** A browser numbers a second download as `orders.pipeline (1).json` or `orders.pipeline(1).json`. */
const PIPELINE_FILE = /\.pipeline( ?\(\d+\))?\.json$/i;

const SQL_FILE = /\.(?:sql|hql)$/i;
const CODE_FILE = /\.(?:py|scala|ipynb)$/i;
const STARTS_AS_SQL =
  /^\s*(?:(?:--[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)\s*)*(?:select[ \r\n]|with\s+(?:recursive\s+)?[^\s(]+\s*(?:\([^)]*\)\s*)?as\s*\(|(?:set|use|drop)\s[^;\t]*;|create\s+(?:or|table|view|temp)|insert\s+(?:into|overwrite))/i;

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

/** Editors on Windows save scripts as UTF-16. */
async function scriptOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

const WARNINGS_TOLD = 3;

async function addScript(editor: Editor, name: string, script: string, position: Position): Promise<void> {
  const outputs = [...previewOf(editor).getState().analysis.gems.values()].flatMap((gem) => gem.outputs);
  const present = outputs.map(({ ref, plan }) => ({ ref, schema: plan.schema }));
  const imported = await trackUpload(name, ({ signal }) =>
    readInWorker('importScript', { script, present }, editor.getState().pipeline, signal),
  );
  if (!imported || editor.getState().isClosed) return;
  const messages = imported.diagnostics.map(({ gem, message }) => (gem ? `${gem}: ${message}` : message));
  if (!imported.pipeline) return toast(`${name} was not added. ${messages[0]}`, { tone: 'error' });
  pastePipeline(editor, serializePipeline(imported.pipeline), position);
  const result = imported.pipeline.gems.at(-1);
  if (result) editor.getState().select(result.id);
  const more = messages.length > WARNINGS_TOLD ? [`And ${messages.length - WARNINGS_TOLD} more.`] : [];
  if (messages.length > 0) toast([...messages.slice(0, WARNINGS_TOLD), ...more].join(' '), { tone: 'info' });
}

/** Uploads each file or folder and adds a Source for it. A pipeline file or a SQL script adds its gems. */
export async function addFiles(
  editor: Editor,
  dropped: readonly Dropped[],
  position = positionAt(editor),
): Promise<void> {
  for (const { name, files } of dropped) {
    if (SQL_FILE.test(name) && files.length === 1) await addScript(editor, name, await scriptOf(files[0]), position);
    else if (CODE_FILE.test(name))
      toast(`${name} is code, and not data. A Script gem holds Python or Scala.`, { tone: 'info' });
    else if (PIPELINE_FILE.test(name) && files.length === 1) await addPipelineFile(editor, files[0], position);
    else await addImported(editor, name, position, (pipeline, transfer) => sourceFromFiles(files, pipeline, transfer));
  }
}

/** Pastes copied gems or SQL, or makes a gem of a spreadsheet's cells. */
export async function pasteText(editor: Editor, text: string, position: Position): Promise<void> {
  if (pastePipeline(editor, text, position)) return;
  if (STARTS_AS_SQL.test(text)) return addScript(editor, 'The pasted SQL', text, position);
  const isJsonOrOneValue = /^\s*[{[]/.test(text) || !/[\t\n]/.test(text.trim());
  if (isJsonOrOneValue) return sayNothingToPaste();
  await addImported(
    editor,
    'The pasted table',
    position,
    async (pipeline, transfer) => (await gemFromPastedText(text, pipeline, transfer)) ?? sayNothingToPaste(),
  );
}
