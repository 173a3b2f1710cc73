import type { Diagnostic, Pipeline, SourceFacts } from '@gemline/gems';

export interface RunRequest {
  readonly pipeline: Pipeline;
  readonly sampleRows: number;
  /** Runs only this gem and what is above it. The other gems keep their earlier results. */
  readonly gem?: string;
}

/** `gem` is absent outside a gem, as while the sample files are read. */
export interface Progress {
  readonly gem?: string;
  readonly done: number;
  readonly total: number;
}

export interface OutputSummary {
  /** Changes whenever the rows or columns do. */
  readonly id: string;
  readonly rowCount: number;
  readonly sampled: boolean;
  /** Why not even its rows are known. */
  readonly unavailable?: string;
}

export interface RunReport {
  /** Absent when they are those of the last report, which saves the page an analysis. */
  readonly sourceFacts?: ReadonlyMap<string, SourceFacts>;
  readonly outputs: ReadonlyMap<string, OutputSummary>;
  /** The diagnostics that needed data. */
  readonly findings: readonly Diagnostic[];
}
