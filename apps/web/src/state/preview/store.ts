import { analyzePipeline, type Analysis, type Diagnostic, type SourceFacts } from '@gemline/gems';
import { createStore, type StoreApi } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { OutputSummary, Progress, RunReport } from '../../workers/protocol/run';
import { perEditor, storeHook } from '../document/provider';
import type { Editor } from '../document/store';
import { createPreviewWorker } from '../workers/worker-client';
import { loadSampleRows, saveSampleRows } from './sample-size';

/** `failed` is for a worker that crashed or was stopped. A gem that fails on data is a diagnostic. */
type PreviewStatus = 'running' | 'ready' | 'failed';

/** The rows that a piece of advice is about. They mean something only in the result that they were found in. */
interface Evidence {
  readonly gem: string;
  readonly resultId: string | undefined;
  readonly rows: readonly number[];
  /** Where they are rows of an input: which, and what they are, as in "without a partner". */
  readonly input?: { readonly ref: string; readonly about: string };
}

export interface PreviewState {
  /** Of the editor's pipeline, always up to date. Its positions and notes are not: a move analyzes nothing. */
  readonly analysis: Analysis;
  /** All of them: the analysis's, then `findings`, then `runDiagnostics`. */
  readonly diagnostics: readonly Diagnostic[];
  /** What the preview found on data. */
  readonly findings: readonly Diagnostic[];
  /** What a run on Spark found. They are dropped at the next edit. */
  readonly runDiagnostics: readonly Diagnostic[];
  /** By gem id. */
  readonly sourceFacts: ReadonlyMap<string, SourceFacts>;
  /** By output ref, as are `rowCounts`. */
  readonly outputs: ReadonlyMap<string, OutputSummary>;
  readonly rowCounts: ReadonlyMap<string, number>;
  readonly status: PreviewStatus;
  /** Only while a preview takes long enough to be noticed. `upToDate` holds the gems whose new results are in. */
  readonly progress?: Progress & { readonly upToDate: ReadonlySet<string> };
  /** Why the status is `failed`. */
  readonly failure?: string;
  readonly sampleRows: number;
  readonly evidence?: Evidence;
  /** Counts the requests to preview again although the pipeline is unchanged. */
  readonly refreshCount: number;

  /** Selects the gem and filters its grid to these rows of its output. */
  showRows(gem: string, rows: readonly number[], input?: Evidence['input']): void;
  showAllRows(): void;
  /** Call it when a data file may have changed. */
  refreshFiles(): void;
  setSampleRows(sampleRows: number): void;
  setRunDiagnostics(diagnostics: readonly Diagnostic[]): void;
}

function createPreview(editor: Editor): StoreApi<PreviewState> {
  const initialAnalysis = analyzePipeline(editor.getState().logic);
  editor.subscribe(({ logic }, previous) => {
    if (logic === previous.logic) return;
    updatePreview(editor, {
      analysis: analyzePipeline(logic, previewOf(editor).getState().sourceFacts),
      runDiagnostics: [],
    });
  });
  return createStore<PreviewState>((set, get) => ({
    analysis: initialAnalysis,
    diagnostics: initialAnalysis.diagnostics,
    findings: [],
    runDiagnostics: [],
    sourceFacts: new Map(),
    outputs: new Map(),
    rowCounts: new Map(),
    status: 'running',
    sampleRows: loadSampleRows(),
    refreshCount: 0,

    showRows: (gem, rows, input) => {
      editor.getState().select(gem);
      const { analysis, outputs } = get();
      const ref = input?.ref ?? analysis.gems.get(gem)?.outputs.at(0)?.ref ?? gem;
      set({ evidence: { gem, resultId: outputs.get(ref)?.id, rows, input } });
    },
    showAllRows: () => set({ evidence: undefined }),
    refreshFiles: () => set({ refreshCount: get().refreshCount + 1 }),
    setSampleRows: (sampleRows) => {
      saveSampleRows(sampleRows);
      set({ sampleRows });
    },
    setRunDiagnostics: (runDiagnostics) => updatePreview(editor, { runDiagnostics }),
  }));
}

export const previewOf = perEditor(createPreview);
export const usePreview = storeHook(previewOf);

/** It holds the results that the page shows. */
export const previewWorkerOf = perEditor(createPreviewWorker);

export function useAnalysis(): Analysis {
  return usePreview((state) => state.analysis);
}

/** Sets state, and keeps `diagnostics` in step with the three lists that it joins. */
export function updatePreview(editor: Editor, change: Partial<PreviewState>): void {
  const { analysis, findings, runDiagnostics, diagnostics } = { ...previewOf(editor).getState(), ...change };
  // Findings arrive a moment after an edit, which may have broken or removed their gem.
  const current = findings.filter(({ gem }) => gem === undefined || analysis.gems.get(gem)?.status === 'ready');
  const joined = [...analysis.diagnostics, ...current, ...runDiagnostics];
  // A new list draws the gem's whole form again, and most reports change nothing in it.
  previewOf(editor).setState({ ...change, diagnostics: shallow(joined, diagnostics) ? diagnostics : joined });
}

export function applyReport(
  editor: Editor,
  { sourceFacts, outputs, findings }: RunReport,
  change: Partial<PreviewState>,
): void {
  const known = [...outputs].filter(([, output]) => output.unavailable === undefined);
  updatePreview(editor, {
    ...(sourceFacts && { sourceFacts, analysis: analyzePipeline(editor.getState().logic, sourceFacts) }),
    outputs,
    rowCounts: new Map(known.map(([ref, { rowCount }]) => [ref, rowCount])),
    findings,
    ...change,
  });
}

/** A fix holds its gem's whole config, so one that is out of date would undo the edits made since. */
export function showProgress(editor: Editor, progress: Progress, upToDate: ReadonlySet<string>): void {
  const { findings } = previewOf(editor).getState();
  const hasOldFixes = ({ gem = '', fixes }: Diagnostic): boolean => fixes !== undefined && !upToDate.has(gem);
  if (findings.some(hasOldFixes)) {
    updatePreview(editor, {
      findings: findings.map((finding) => (hasOldFixes(finding) ? { ...finding, fixes: undefined } : finding)),
    });
  }
  previewOf(editor).setState({ progress: { ...progress, upToDate } });
}
