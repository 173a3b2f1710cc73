import type { StoredPipeline } from '@gemline/api';
import { applyFix, gemIds, type Pipeline } from '@gemline/gems';
import { removeSecrets } from '@gemline/gems/internal';
import { flushSync } from 'react-dom';
import { pipelinesApi, trashApi } from '../../api/pipelines';
import { request } from '../../api/request';
import { toast } from '../../ui';
import { editorPath, navigate } from '../../ui/page/router';
import { finishTyping, hasUnsavedText } from '../../ui/unsaved-text';
import { storeHook, storePerEditor } from '../document/provider';
import type { Editor } from '../document/store';
import { previewOf } from '../preview/store';
import { Autosave, type SaveStatus } from './autosave';
import { DraftStore, type Draft } from './drafts';
import { afterLastSave, noteLastSave } from './last-save';

/**
 * Renames each gem that has the id of an earlier one, which only a file written by hand can hold. The canvas finds a
 * gem by its id, so it would show only one of the two.
 */
export function withDistinctIds(pipeline: Pipeline): { pipeline: Pipeline; newIds: string[] } {
  const ids = gemIds(pipeline);
  const repeated = new Set(ids.filter((id, index) => ids.indexOf(id) < index));
  const renamed = [...repeated].reduce(
    (result, id) => applyFix(result, id, { label: 'Rename the copies', gems: [], renamesCopies: true }),
    pipeline,
  );
  return { pipeline: renamed, newIds: gemIds(renamed).filter((id, index) => id !== ids[index]) };
}

const ANSWER_WITHIN_MS = 30_000;
const CHECK_EVERY_MS = 5_000;

export const savingOf = storePerEditor<{ readonly status: SaveStatus; readonly autosave?: Autosave }>({
  status: { kind: 'saved' },
});
export const useSaving = storeHook(savingOf);

function showStatus(editor: Editor, status: SaveStatus): void {
  // The preview could read no file while the server was down.
  if (savingOf(editor).getState().status.kind === 'offline' && status.kind !== 'offline')
    previewOf(editor).getState().refreshFiles();
  savingOf(editor).setState({ status });
}

export interface Opening {
  readonly start: Draft;
  readonly isStored: boolean;
  readonly drafts: DraftStore;
}

/** Unsaved edits come first. Saving them shows whether the server has moved on. */
export async function fetchOpening(pipelineId: string): Promise<Opening> {
  await afterLastSave();
  const drafts = new DraftStore(pipelineId);
  const draft = drafts.take();
  return { start: draft ?? (await pipelinesApi.get(pipelineId)), isStored: !draft, drafts };
}

function renameRepeatedGems(editor: Editor): void {
  const { pipeline, newIds } = withDistinctIds(editor.getState().pipeline);
  editor.getState().edit(() => pipeline);
  if (newIds.length > 0) toast(`Gems that shared a name were renamed: ${newIds.join(', ')}.`, { tone: 'info' });
}

/** A secret can come in by pasting gems. The page must not go on showing what the server did not store. */
function showRemovedSecrets(editor: Editor, warnings: readonly string[]): void {
  const { isClosed, edit } = editor.getState();
  if (!isClosed) edit((pipeline) => removeSecrets(pipeline).pipeline);
  toast(warnings.join(' '), { tone: 'warning' });
}

/** Saves the editor's edits until the function that it returns is called. */
export function startSession(editor: Editor, { start, isStored, drafts }: Opening): () => void {
  const { pipelineId } = editor.getState();
  const autosave = new Autosave(
    {
      drafts,
      async send(revision, pipeline) {
        const saved = await pipelinesApi.save(pipelineId, revision, pipeline, AbortSignal.timeout(ANSWER_WITHIN_MS));
        if (saved.warnings) showRemovedSecrets(editor, saved.warnings);
        return saved;
      },
      ping: () => request('GET', '/info', { signal: AbortSignal.timeout(ANSWER_WITHIN_MS) }),
      onStatus: (status) => showStatus(editor, status),
    },
    { revision: start.revision, unanswered: start.unanswered, pipeline: editor.getState().pipeline },
    isStored,
  );
  savingOf(editor).setState({ autosave });

  const unsubscribe = editor.subscribe(({ pipeline }, previous) => {
    if (pipeline !== previous.pipeline) autosave.changed(pipeline);
  });
  renameRepeatedGems(editor);
  const listening = new AbortController();
  const beforeUnload = (event: Event): void => {
    flushSync(finishTyping);
    if (!autosave.keepDraft() || hasUnsavedText()) event.preventDefault();
  };
  window.addEventListener('beforeunload', beforeUnload, listening);
  // Going back closes the editor without leaving the field, so this comes before the router's listener.
  window.addEventListener('popstate', finishTyping, { capture: true, signal: listening.signal });
  document.addEventListener('visibilitychange', () => void autosave.flush(), listening);
  const checking = setInterval(() => document.hidden || void autosave.checkServer(), CHECK_EVERY_MS);
  return () => {
    unsubscribe();
    clearInterval(checking);
    listening.abort();
    noteLastSave(autosave.stop());
    editor.setState({ isClosed: true });
  };
}

export async function saveNow(editor: Editor): Promise<void> {
  finishTyping();
  await savingOf(editor).getState().autosave?.flush();
}

/** Shows what the server has. Undo brings back what was shown before. */
export function adoptStored(editor: Editor, { revision, pipeline }: StoredPipeline): void {
  editor.getState().edit(() => pipeline);
  void savingOf(editor).getState().autosave?.rebase(revision, editor.getState().pipeline);
}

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
