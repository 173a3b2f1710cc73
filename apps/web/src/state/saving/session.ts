import type { StoredPipeline } from '@gemline/api';
import { removeSecrets } from '@gemline/gems/internal';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { pipelinesApi } from '../../api/pipelines';
import { request } from '../../api/request';
import { withDistinctIds } from '../document/distinct-ids';
import { useEditor } from '../document/store';
import { usePreview } from '../preview/store';
import { toast } from '../../ui';
import { Autosave, type SaveStatus } from './autosave';
import { DraftStore, type Draft } from './drafts';
import { afterLastSave, noteLastSave } from './last-save';
import { finishTyping, hasUnsavedText } from './unsaved-text';

const ANSWER_WITHIN_MS = 30_000;
const CHECK_EVERY_MS = 5_000;

export const useSaving = create<{ readonly status: SaveStatus; readonly autosave?: Autosave }>(() => ({
  status: { kind: 'saved' },
}));

function showStatus(status: SaveStatus): void {
  // The preview could read no file while the server was down.
  if (useSaving.getState().status.kind === 'offline' && status.kind !== 'offline') usePreview.getState().refreshFiles();
  useSaving.setState({ status });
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

function renameRepeatedGems(): void {
  const { pipeline, newIds } = withDistinctIds(useEditor.getState().pipeline);
  useEditor.getState().edit(() => pipeline);
  if (newIds.length > 0) toast(`Gems that shared a name were renamed: ${newIds.join(', ')}.`, { tone: 'info' });
}

/** A secret can come in by pasting gems. The page must not go on showing what the server did not store. */
function showRemovedSecrets(pipelineId: string, warnings: readonly string[]): void {
  const editor = useEditor.getState();
  if (editor.pipelineId === pipelineId) editor.edit((pipeline) => removeSecrets(pipeline).pipeline);
  toast(warnings.join(' '), { tone: 'warning' });
}

/** Opens a pipeline in the editor, and saves its edits until the function that it returns is called. */
export function startSession(pipelineId: string, { start, isStored, drafts }: Opening): () => void {
  useEditor.getState().open(pipelineId, start.pipeline);
  const autosave = new Autosave(
    {
      drafts,
      async send(revision, pipeline) {
        const saved = await pipelinesApi.save(pipelineId, revision, pipeline, AbortSignal.timeout(ANSWER_WITHIN_MS));
        if (saved.warnings) showRemovedSecrets(pipelineId, saved.warnings);
        return saved;
      },
      ping: () => request('GET', '/info', { signal: AbortSignal.timeout(ANSWER_WITHIN_MS) }),
      onStatus: showStatus,
    },
    { revision: start.revision, unanswered: start.unanswered, pipeline: useEditor.getState().pipeline },
    isStored,
  );
  useSaving.setState({ autosave });

  const unsubscribe = useEditor.subscribe(({ pipeline }, previous) => {
    if (pipeline !== previous.pipeline) autosave.changed(pipeline);
  });
  renameRepeatedGems();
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
    useEditor.getState().close();
  };
}

export async function saveNow(): Promise<void> {
  finishTyping();
  await useSaving.getState().autosave?.flush();
}

/** Shows what the server has. Undo brings back what was shown before. */
export function adoptStored({ revision, pipeline }: StoredPipeline): void {
  useEditor.getState().edit(() => pipeline);
  void useSaving.getState().autosave?.rebase(revision, useEditor.getState().pipeline);
}
