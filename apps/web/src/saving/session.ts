import type { StoredPipeline } from '@gemline/api';
import { create } from 'zustand';
import { pipelinesApi } from '../api/pipelines';
import { request } from '../api/request';
import { withDistinctIds } from '../editor/distinct-ids';
import { useEditor } from '../editor/store';
import { usePreview } from '../preview/store';
import { toast } from '../ui';
import { Autosave, type SaveStatus } from './autosave';
import { DraftStore, type Draft } from './drafts';
import { afterLastSave, noteLastSave } from './last-save';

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

/** Opens a pipeline in the editor, and saves its edits until the function that it returns is called. */
export function startSession(pipelineId: string, { start, isStored, drafts }: Opening): () => void {
  useEditor.getState().open(pipelineId, start.pipeline);
  const autosave = new Autosave(
    {
      drafts,
      send: (revision, pipeline) =>
        pipelinesApi.save(pipelineId, revision, pipeline, AbortSignal.timeout(ANSWER_WITHIN_MS)),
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
  window.addEventListener('beforeunload', (event) => autosave.keepDraft() || event.preventDefault(), listening);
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
  await useSaving.getState().autosave?.flush();
}

/** Shows what the server has. Undo brings back what was shown before. */
export function adoptStored({ revision, pipeline }: StoredPipeline): void {
  useEditor.getState().edit(() => pipeline);
  void useSaving.getState().autosave?.rebase(revision, useEditor.getState().pipeline);
}
