import { upstreamIds, type Diagnostic, type Pipeline } from '@gemline/gems';
import { useShallow } from 'zustand/react/shallow';
import { STALL_CODE, usePreview, type PreviewState } from '../../state';

/** What keeps a gem from having rows: its own problem if it has one, or else the first of a gem above it. */
export function findObstacle(
  pipeline: Pipeline,
  diagnostics: readonly Diagnostic[],
  gem: string,
): Diagnostic | undefined {
  const obstacles = diagnostics.filter(({ severity, code }) => severity === 'error' || code === STALL_CODE);
  const upstream = upstreamIds(pipeline, gem);
  return (
    obstacles.find((obstacle) => obstacle.gem === gem) ??
    obstacles.find((obstacle) => obstacle.gem === undefined || upstream.has(obstacle.gem))
  );
}

/** The rows that the panel shows for a gem. */
export interface ShownOutput {
  /** The gem's chosen output, or while that has no rows, its first input. */
  readonly ref: string;
  /** The chosen output, with rows or without. */
  readonly outputRef?: string;
  readonly isInput: boolean;
  /** False when not even the input has been previewed. */
  readonly hasResult: boolean;
  /** A slow preview is about to replace the rows. */
  readonly isStale: boolean;
  readonly obstacle?: Diagnostic;
  readonly evidenceRows?: readonly number[];
}

function shownOutput(state: PreviewState, gemId: string, chosenRef: string | undefined): ShownOutput {
  const { analysis, diagnostics, outputs, progress, evidence } = state;
  const gem = analysis.gems.get(gemId);
  const outputRef = (gem?.outputs.find(({ ref }) => ref === chosenRef) ?? gem?.outputs.at(0))?.ref;
  const isStale = progress !== undefined && !progress.upToDate.has(gemId);
  if (outputRef !== undefined && outputs.has(outputRef)) {
    const hasEvidence = evidence?.gem === gemId && evidence.resultId === outputs.get(outputRef)?.id;
    const evidenceRows = hasEvidence ? evidence.rows : undefined;
    return { ref: outputRef, outputRef, isInput: false, hasResult: true, isStale, evidenceRows };
  }
  const ref = gem?.inputs.at(0)?.ref ?? '';
  const obstacle = findObstacle(analysis.pipeline, diagnostics, gemId);
  return { ref, outputRef, isInput: true, hasResult: outputs.has(ref), isStale, obstacle };
}

/** An ordinary edit changes none of it, so the grid is drawn once: when its new page comes. */
export function useShownOutput(gemId: string, chosenRef: string | undefined): ShownOutput {
  return usePreview(useShallow((state) => shownOutput(state, gemId, chosenRef)));
}
