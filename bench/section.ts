interface BenchOptions {
  /** A temporary folder for the data, removed at the end. */
  readonly folder: string;
  /** How many timed runs a median is taken of. */
  readonly repeats: number;
}

/** One part of the benchmark. It gives Markdown, and throws if two engines disagree on an answer. */
export type Section = (options: BenchOptions) => Promise<string>;
