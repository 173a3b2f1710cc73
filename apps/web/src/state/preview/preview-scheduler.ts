import { upstreamIds, usesRegex, type Diagnostic, type Gem, type Pipeline } from '@gemline/gems/internal';
import { useEffect } from 'react';
import type { Progress, RunRequest } from '../../workers/protocol/run';
import { useEditorInstance } from '../document/provider';
import type { Editor } from '../document/store';
import { describeLoss, isCancellation, type WorkerLoss } from '../workers/worker-client';
import { patienceSeconds, STALL_CODE, stallDiagnostic } from './stalls';
import { applyReport, previewOf, previewWorkerOf, showProgress, updatePreview } from './store';

const DEBOUNCE_MILLISECONDS = 25;
/** Progress shown any sooner would flash at every keystroke. */
const SLOW_MILLISECONDS = 400;
/** Leaves the worker free to fill the grid before it turns to the gems that are not on show. */
const GRID_FIRST_MILLISECONDS = 60;

interface Stall {
  readonly gem: Gem;
  readonly diagnostic: Diagnostic;
}

function wait(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Keeps the store's results in step with its pipeline. */
export class PreviewScheduler {
  private current = new AbortController();
  /** What the worker was last sent. */
  private sent?: Pipeline;
  /** Gems that hung the worker. They are left out until they change, so that the others still preview. */
  private stalls: Stall[] = [];

  constructor(private readonly editor: Editor) {}

  /** Returns the function that ends it. */
  start(): () => void {
    previewWorkerOf(this.editor).onLoss = (loss) => this.recover(loss);
    let { pipeline } = previewOf(this.editor).getState().analysis;
    const unsubscribe = previewOf(this.editor).subscribe((state, previous) => {
      const isRefresh = state.refreshCount !== previous.refreshCount || state.sampleRows !== previous.sampleRows;
      if (isRefresh) this.stalls = [];
      if (!isRefresh && state.analysis.pipeline === pipeline) return;
      ({ pipeline } = state.analysis);
      this.schedule();
    });
    this.schedule();
    return () => {
      unsubscribe();
      this.current.abort();
      previewWorkerOf(this.editor).stop();
    };
  }

  private schedule(): void {
    this.current.abort();
    this.current = new AbortController();
    previewOf(this.editor).setState({ status: 'running', failure: undefined });
    const { signal } = this.current;
    this.preview(signal).catch((error: unknown) => {
      if (!signal.aborted && !isCancellation(error)) this.fail(`The preview failed. ${String(error)}`);
    });
  }

  private async preview(signal: AbortSignal): Promise<void> {
    await wait(DEBOUNCE_MILLISECONDS);
    signal.throwIfAborted();
    const { analysis, sampleRows } = previewOf(this.editor).getState();
    const { gems } = analysis.pipeline;
    this.stalls = this.stalls.filter((stall) =>
      gems.some(({ id, config }) => id === stall.gem.id && config === stall.gem.config),
    );
    const pipeline = {
      ...analysis.pipeline,
      gems: gems.filter(({ id }) => !this.stalls.some(({ gem }) => gem.id === id)),
    };
    previewWorkerOf(this.editor).patienceSeconds = patienceSeconds(sampleRows);
    const gem = this.editor.getState().selectedGemId;
    const first = gem === undefined ? undefined : upstreamIds(pipeline, gem);
    if (!first || first.size >= pipeline.gems.length) return this.run({ pipeline, sampleRows }, signal);
    await this.run({ pipeline, sampleRows, gem }, signal);
    await wait(GRID_FIRST_MILLISECONDS);
    await this.run({ pipeline, sampleRows }, signal, first);
  }

  private async run(request: RunRequest, signal: AbortSignal, upToDate = new Set<string>()): Promise<void> {
    signal.throwIfAborted();
    let progress: Progress = { done: 0, total: request.pipeline.gems.length };
    let isSlow = previewOf(this.editor).getState().progress !== undefined;
    const show = (latest: Progress): void => {
      progress = latest;
      if (isSlow && !signal.aborted) showProgress(this.editor, progress, upToDate);
    };
    const timer = setTimeout(() => {
      isSlow = true;
      show(progress);
    }, SLOW_MILLISECONDS);
    try {
      this.sent = request.pipeline;
      // A report that arrives is what the worker now holds, so it is applied even if a newer run is on its way.
      const report = await previewWorkerOf(this.editor).call('run', request, { signal, onProgress: show });
      const findings = [...report.findings, ...this.stalls.map(({ diagnostic }) => diagnostic)];
      const isLast = !signal.aborted && request.gem === undefined;
      applyReport(this.editor, { ...report, findings }, { progress: undefined, ...(isLast && { status: 'ready' }) });
    } finally {
      clearTimeout(timer);
    }
  }

  private recover(loss: WorkerLoss): void {
    if (loss.kind === 'crashed') return this.fail(describeLoss(loss));
    const gem = this.sent?.gems.find(({ id }) => id === loss.gem);
    if (!gem) return this.fail(describeLoss(loss));
    this.stalls.push({ gem, diagnostic: stallDiagnostic(gem.id, loss.seconds, usesRegex(gem)) });
    this.schedule();
  }

  private fail(failure: string): void {
    this.current.abort();
    updatePreview(this.editor, {
      status: 'failed',
      failure,
      progress: undefined,
      outputs: new Map(),
      rowCounts: new Map(),
      findings: [],
    });
  }
}

/** Previews the editor's pipeline for as long as the calling component is mounted. */
export function usePreviewWorker(): void {
  const editor = useEditorInstance();
  useEffect(() => new PreviewScheduler(editor).start(), [editor]);

  // A data file is most often changed in another window.
  useEffect(() => {
    const refresh = (): void => {
      const { status, findings, refreshFiles } = previewOf(editor).getState();
      if (status === 'ready' && !findings.some(({ code }) => code === STALL_CODE)) refreshFiles();
    };
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [editor]);
}
