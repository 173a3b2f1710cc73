import type { RunSummary } from '@gemline/api';
import type { Pipeline } from '@gemline/gems';
import { useEffect } from 'react';
import { create } from 'zustand';
import { runsApi } from '../../api/runs';
import { useEditor } from '../../state/document/store';
import { usePreview } from '../../state/preview/store';
import { useSaving } from '../../state/saving/session';

const POLL_MS = 700;

interface RunsState {
  /** The latest first. */
  readonly runs: readonly RunSummary[];
  /** What the editor held when the list was fetched, if that was saved. `isCurrent` speaks of this. */
  readonly logic?: Pipeline;
}

export const useRuns = create<RunsState>(() => ({ runs: [] }));

export function isRunning({ status }: RunSummary): boolean {
  return status === 'running';
}

/** The latest run's failure marks its gem, until the pipeline is edited. */
function markFailure(latest: RunSummary | undefined): void {
  const failure = latest?.isCurrent ? latest.failure : undefined;
  const { runDiagnostics, setRunDiagnostics } = usePreview.getState();
  if (failure?.gem !== undefined) {
    setRunDiagnostics([
      { severity: 'error', code: 'run-failed', gem: failure.gem, message: `On Spark: ${failure.message}` },
    ]);
  } else if (runDiagnostics.length > 0) setRunDiagnostics([]);
}

export async function refreshRuns(): Promise<void> {
  const { pipelineId, logic } = useEditor.getState();
  const isSaved = useSaving.getState().status.kind === 'saved';
  // The save indicator already says when the server is away. A new list keeps a live run's polling going.
  const runs = await runsApi.list(pipelineId).catch(() => undefined);
  if (useEditor.getState().pipelineId !== pipelineId) return;
  if (!runs) return useRuns.setState((state) => ({ runs: [...state.runs] }));
  useRuns.setState({ runs, logic: isSaved ? logic : undefined });
  if (isSaved && useEditor.getState().logic === logic) markFailure(runs.at(0));
}

/** Keeps the open pipeline's runs up to date, and says whether it has been verified as it stands. */
export function useWatchedRuns(): { readonly live?: RunSummary; readonly isVerified: boolean } {
  const pipelineId = useEditor((state) => state.pipelineId);
  const { runs, logic } = useRuns();
  const isFresh = useEditor((state) => state.logic === logic);
  const needsCheck = useSaving(({ status }) => status.kind === 'saved' && !isFresh && runs.length > 0);

  useEffect(() => {
    useRuns.setState({ runs: [], logic: undefined });
    if (pipelineId) void refreshRuns();
  }, [pipelineId]);
  // An undo can make an old verdict true again.
  useEffect(() => {
    if (needsCheck) void refreshRuns();
  }, [needsCheck]);
  useEffect(() => {
    const timer = runs.some(isRunning) ? setTimeout(refreshRuns, POLL_MS) : undefined;
    return () => clearTimeout(timer);
  }, [runs]);

  const verdict = runs.find(
    ({ kind, isCurrent, status }) => kind === 'verify' && isCurrent && (status === 'succeeded' || status === 'failed'),
  );
  return { live: runs.find(isRunning), isVerified: isFresh && verdict?.status === 'succeeded' };
}
