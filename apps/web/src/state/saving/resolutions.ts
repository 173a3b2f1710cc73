import type { StoredPipeline } from '@gemline/api';
import { pipelinesApi, trashApi } from '../../api/pipelines';
import { editorPath, navigate } from '../../ui/page/router';
import { useEditor } from '../document/store';
import { toast } from '../../ui';
import { adoptStored, saveNow, useSaving } from './session';

export function keepMine(theirs: StoredPipeline): void {
  void useSaving.getState().autosave?.rebase(theirs.revision);
}

/** Fetches theirs again, because it may have changed since the conflict was found. */
export async function keepTheirs(): Promise<void> {
  adoptStored(await pipelinesApi.get(useEditor.getState().pipelineId));
}

/** Stores this tab's version as a new pipeline, and goes on editing there. */
export async function continueAsCopy(): Promise<void> {
  const { pipeline } = useEditor.getState();
  const copy = await pipelinesApi.create({ ...pipeline, name: `${pipeline.name} (my version)` });
  useSaving.getState().autosave?.discard();
  navigate(editorPath(copy.id));
  toast(`Your version is now “${copy.name}”.`);
}

export async function restoreAndSave(): Promise<void> {
  await trashApi.restore(useEditor.getState().pipelineId);
  await saveNow();
}
