import type { RunSummary } from '../../contract/runs';

export type RunFailure = NonNullable<RunSummary['failure']>;
export type RunProgress = NonNullable<RunSummary['progress']>;

/** What a job reports while it runs. */
export interface RunListener {
  log(line: string): void;
  progress(progress: RunProgress): void;
}

/** Where a job runs: through `spark-submit` (on local Spark without `master`), or through Spark Connect. */
export interface Destination {
  readonly master?: string;
  readonly remote?: string;
  readonly conf?: Readonly<Record<string, string>>;
}
