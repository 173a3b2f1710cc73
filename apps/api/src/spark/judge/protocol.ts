import type { Language } from '@gemline/codegen';

/** Cells as `CAST(value AS STRING)` gives them. */
export type TextRow = readonly (string | null)[];

/** The preview's rows of a Source, which go to the gems below in place of all that Spark would read. */
export interface SampleFeed {
  /** `carrier` is the type that the JSON holds, and `type` the one to cast it to. */
  readonly columns: readonly { readonly name: string; readonly type: string; readonly carrier: string }[];
  /** A JSON object a line, whose keys are `c0`, `c1`... */
  readonly lines: string;
  /** The Source's function reads a file that must hold these rows. Otherwise it is not called. */
  readonly isInFile: boolean;
}

/** One call of a gem's function. */
export interface JobStep {
  readonly gem: string;
  readonly function: string;
  readonly takesParameters: boolean;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** Its rows are typed into the code. */
  readonly isLiteral: boolean;
  readonly sample?: SampleFeed;
}

export interface Job {
  /** An exported source file, whole. */
  readonly code: string;
  /** Where its relative paths start. */
  readonly folder?: string;
  readonly steps: readonly JobStep[];
}

export interface SparkOutput {
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly rows: readonly TextRow[];
}

/** A gem below one that failed has no result. */
export type StepResult =
  | { readonly gem: string; readonly outputs: readonly SparkOutput[]; readonly failure?: undefined }
  | { readonly gem: string; readonly failure: string };

export interface JobResult {
  /** The code does not compile without warnings, or does not load. */
  readonly broken?: string;
  readonly steps: readonly StepResult[];
}

export type JudgeRequest =
  | { readonly kind: 'jobs'; readonly language: Language; readonly jobs: readonly Job[] }
  | { readonly kind: 'python'; readonly code: string; readonly folder?: string };

export type JudgeReply = { readonly result: unknown; readonly error?: undefined } | { readonly error: string };
