import { freeName, gemIds, parsePipelineText, type Position } from '@gemline/gems';
import { positionAt } from '../canvas/viewport';
import { useEditor } from '../editor/store';
import { usePreview } from '../preview/store';
import { toast } from '../ui';
import type { Dropped } from '../uploads/dropped-files';
import { trackUpload } from '../uploads/store';
import { addGem } from './adding';
import { pastePipeline } from './clipboard';

async function addPipelineFile(file: File, position: Position): Promise<void> {
  const text = await file.text();
  if (!pastePipeline(text, position))
    toast(`${file.name} was not added. ${parsePipelineText(text).diagnostics[0]?.message}`, { tone: 'error' });
}

async function addSource({ name, files }: Dropped, position: Position, pipelineId: string): Promise<void> {
  const source = await trackUpload(name, async (transfer) => {
    const { sourceFromFiles } = await import('../forms/source/import-data');
    return sourceFromFiles(files, useEditor.getState().pipeline, transfer);
  });
  if (!source) return;
  // An upload takes a while, in which the user may have gone elsewhere, or taken the gem's name.
  const editor = useEditor.getState();
  if (editor.pipelineId !== pipelineId) return toast(`${name} is now among your data files.`);
  addGem({ ...source.gem, id: freeName(source.gem.id, gemIds(editor.pipeline)) }, { position });
  usePreview.getState().refreshFiles();
  if (source.note) toast(source.note, { tone: 'info' });
}

/** Uploads each file or folder and adds a Source for it. A pipeline file adds its gems. */
export async function addDataFiles(dropped: readonly Dropped[], position = positionAt()): Promise<void> {
  const { pipelineId } = useEditor.getState();
  for (const item of dropped) {
    if (item.name.endsWith('.pipeline.json')) await addPipelineFile(item.files[0], position);
    else await addSource(item, position, pipelineId);
  }
}
