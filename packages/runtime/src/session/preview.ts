import type { Analysis, Diagnostic, Plan } from '@gemline/gems';
import type { Table } from '../columns';
import type { Environment } from '../kernels/define/kernel';
import type { SourceSample } from '../sources/source-sample';

export interface PreviewProgress {
  /** The gem that is about to run. */
  readonly gem: string;
  readonly done: number;
  readonly total: number;
}

export interface PreviewOptions {
  /** Runs only this gem and what is above it. Either a gem's id or one of its outputs. */
  readonly gem?: string;
  readonly sampleRows?: number;
  /** Once it is aborted, the run rejects with its reason. Finished steps stay cached. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: PreviewProgress) => void;
  /** `current_timestamp()`, in microseconds since 1970. */
  readonly now?: bigint;
}

export interface OutputResult {
  /** The same object for as long as the gem and its inputs are unchanged. */
  readonly table: Table;
  /** A source above it was cut to a sample. */
  readonly sampled: boolean;
  /** Why not even its rows are known. The table then has no rows, and only unavailable columns. */
  readonly unavailable?: string;
}

export interface Preview {
  readonly analysis: Analysis;
  readonly environment: Environment;
  /** By gem id. */
  readonly sources: ReadonlyMap<string, SourceSample>;
  /** By output ref. A gem that is broken, failed on data, or sits below one that did has no entry. */
  readonly results: ReadonlyMap<string, OutputResult>;
  /** What each operation inside the gems gave, where its rows are known. */
  readonly steps: ReadonlyMap<Plan, Table>;
  /** The analysis's, then failures on data and the advice that needs data. */
  readonly diagnostics: readonly Diagnostic[];
}
