import type { RunSummary } from '@gemline/api';
import type { Pipeline } from '@gemline/gems';
import { useEffect } from 'react';
import { runsApi } from '../../api/pipelines';
import {
  previewOf,
  savingOf,
  storeHook,
  storePerEditor,
  useEditor,
  useEditorInstance,
  useSaving,
  type Editor,
} from '../../state';

const POLL_MS = 700;

interface RunsState {
  /** The latest first. */
  readonly runs: readonly RunSummary[];
  /** What the editor held when the list was fetched, if that was saved. `isCurrent` speaks of this. */
  readonly logic?: Pipeline;
}

const runsOf = storePerEditor<RunsState>({ runs: [] });
export const useRuns = storeHook(runsOf);

export function isRunning({ status }: RunSummary): boolean {
  return status === 'running';
}

/** The latest run's failure marks its gem, until the pipeline is edited. */
function markFailure(editor: Editor, latest: RunSummary | undefined): void {
  const failure = latest?.isCurrent ? latest.failure : undefined;
  const { runDiagnostics, setRunDiagnostics } = previewOf(editor).getState();
  if (failure?.gem !== undefined) {
    setRunDiagnostics([
      { severity: 'error', code: 'run-failed', gem: failure.gem, message: `On Spark: ${failure.message}` },
    ]);
  } else if (runDiagnostics.length > 0) setRunDiagnostics([]);
}

export async function refreshRuns(editor: Editor): Promise<void> {
  const { pipelineId, logic } = editor.getState();
  const isSaved = savingOf(editor).getState().status.kind === 'saved';
  // The save indicator already says when the server is away. A new list keeps a live run's polling going.
  const runs = await runsApi.list(pipelineId).catch(() => undefined);
  if (!runs) return runsOf(editor).setState((state) => ({ runs: [...state.runs] }));
  runsOf(editor).setState({ runs, logic: isSaved ? logic : undefined });
  if (isSaved && editor.getState().logic === logic) markFailure(editor, runs.at(0));
}

/** Keeps the open pipeline's runs up to date, and says whether it has been verified as it stands. */
export function useWatchedRuns(): { readonly live?: RunSummary; readonly isVerified: boolean } {
  const editor = useEditorInstance();
  const { runs, logic } = useRuns();
  const isFresh = useEditor((state) => state.logic === logic);
  const needsCheck = useSaving(({ status }) => status.kind === 'saved' && !isFresh && runs.length > 0);

  useEffect(() => void refreshRuns(editor), [editor]);
  // An undo can make an old verdict true again.
  useEffect(() => {
    if (needsCheck) void refreshRuns(editor);
  }, [editor, needsCheck]);
  useEffect(() => {
    const timer = runs.some(isRunning) ? setTimeout(() => refreshRuns(editor), POLL_MS) : undefined;
    return () => clearTimeout(timer);
  }, [editor, runs]);

  const verdict = runs.find(
    ({ kind, isCurrent, status }) => kind === 'verify' && isCurrent && (status === 'succeeded' || status === 'failed'),
  );
  return { live: runs.find(isRunning), isVerified: isFresh && verdict?.status === 'succeeded' };
}
