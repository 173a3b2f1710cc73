import type { CapturedGem, Pipeline } from '@gemline/gems';
import type { Editor } from '../document/store';
import { createPreviewWorker } from '../workers/worker-client';
import { patienceSeconds, STALL_CODE } from './stalls';
import { previewOf } from './store';

/** The rows for an exported project's tests. It takes a worker of its own, so that the preview goes on meanwhile. */
export function captureExamples(
  editor: Editor,
  pipeline: Pipeline,
  signal: AbortSignal,
): Promise<readonly CapturedGem[]> {
  const { findings, sampleRows } = previewOf(editor).getState();
  const gems = pipeline.gems.filter(({ id }) => !findings.some(({ code, gem }) => code === STALL_CODE && gem === id));
  const worker = createPreviewWorker();
  worker.patienceSeconds = patienceSeconds(sampleRows);
  return worker.only(worker.call('capture', { pipeline: { ...pipeline, gems }, sampleRows }), signal);
}
