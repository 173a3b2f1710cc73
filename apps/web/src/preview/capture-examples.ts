import type { CapturedGem, Pipeline } from '@gemline/gems';
import { createWorkerClient } from './preview-worker';
import { STALL_CODE } from './stalls';
import { usePreview } from './store';

/** The rows for an exported project's tests. It takes a worker of its own, so that the preview goes on meanwhile. */
export function captureExamples(pipeline: Pipeline, signal: AbortSignal): Promise<readonly CapturedGem[]> {
  const { findings, sampleRows } = usePreview.getState();
  const gems = pipeline.gems.filter(({ id }) => !findings.some(({ code, gem }) => code === STALL_CODE && gem === id));
  const worker = createWorkerClient();
  // The user waits for it in a dialog, and can cancel.
  worker.patienceSeconds = Infinity;
  signal.addEventListener('abort', () => worker.stop());
  return worker.call('capture', { pipeline: { ...pipeline, gems }, sampleRows }).finally(() => worker.stop());
}
