import type { StoredPipeline } from '@gemline/api';
import { pipelinesApi, trashApi } from '../../api/pipelines';
import { toast } from '../../ui';
import { editorPath, navigate } from '../../ui/page/router';
import type { Editor } from '../document/store';
import { adoptStored, saveNow, savingOf } from './session';

export function keepMine(editor: Editor, theirs: StoredPipeline): void {
  void savingOf(editor).getState().autosave?.rebase(theirs.revision);
}

/** Fetches theirs again, because it may have changed since the conflict was found. */
export async function keepTheirs(editor: Editor): Promise<void> {
  adoptStored(editor, await pipelinesApi.get(editor.getState().pipelineId));
}

/** Stores this tab's version as a new pipeline, and goes on editing there. */
export async function continueAsCopy(editor: Editor): Promise<void> {
  const { pipeline } = editor.getState();
  const copy = await pipelinesApi.create({ ...pipeline, name: `${pipeline.name} (my version)` });
  savingOf(editor).getState().autosave?.discard();
  navigate(editorPath(copy.id));
  toast(`Your version is now “${copy.name}”.`);
}

export async function restoreAndSave(editor: Editor): Promise<void> {
  await trashApi.restore(editor.getState().pipelineId);
  await saveNow(editor);
}
