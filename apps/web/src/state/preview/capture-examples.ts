import type { CapturedGem, Pipeline } from '@gemline/gems';
import { createWorkerClient } from './preview-worker';
import { describeLoss, patienceSeconds, STALL_CODE } from './stalls';
import { usePreview } from './store';

/** The rows for an exported project's tests. It takes a worker of its own, so that the preview goes on meanwhile. */
export function captureExamples(pipeline: Pipeline, signal: AbortSignal): Promise<readonly CapturedGem[]> {
  const { findings, sampleRows } = usePreview.getState();
  const gems = pipeline.gems.filter(({ id }) => !findings.some(({ code, gem }) => code === STALL_CODE && gem === id));
  const worker = createWorkerClient();
  worker.patienceSeconds = patienceSeconds(sampleRows);
  signal.addEventListener('abort', () => worker.stop());
  return new Promise<readonly CapturedGem[]>((resolve, reject) => {
    worker.onLoss = (loss) => reject(new Error(describeLoss(loss)));
    worker.call('capture', { pipeline: { ...pipeline, gems }, sampleRows }).then(resolve, reject);
  }).finally(() => worker.stop());
}
