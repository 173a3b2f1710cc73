const KIB = 2 ** 10;
export const MIB = 2 ** 20;
const GIB = 2 ** 30;

export const SERVER_LIMITS = {
  /** A JSON request, and so a pipeline file. */
  bodyBytes: 32 * MIB,
  /** One data file, unless `--max-upload` says otherwise. */
  uploadBytes: 10 * GIB,
  /** Levels of lists and objects in a JSON request. */
  bodyNesting: 100,
  /** How long an upload may send nothing. */
  stallSeconds: 60,
  pathCharacters: 1_024,
  /** Files and folders that are looked at for one list of data files. */
  listedEntries: 20_000,
} as const;

export const RUN_LIMITS = {
  concurrent: 4,
  /** For each pipeline. */
  keptRuns: 50,
  logCharacters: 200_000,
  /** How long verifying may take to read the samples, or to preview one gem. */
  previewSeconds: 20,
} as const;

export function describeBytes(bytes: number): string {
  const [unit, size] = bytes >= GIB ? ['GiB', GIB] : bytes >= MIB ? ['MiB', MIB] : ['KiB', KIB];
  return `${(bytes / size).toLocaleString('en-US', { maximumFractionDigits: 1 })} ${unit}`;
}

/** Why a preview was stopped from outside. Without a gem, it had not got to the first. */
export function describeTimeout(seconds: number, gem: string | undefined, usesRegex = false): string {
  const subject = gem === undefined ? 'Reading the pipeline and its sources' : 'This gem';
  const stopped = `${subject} took more than ${seconds} s, and was stopped.`;
  return usesRegex
    ? `${stopped} It has a regular expression, and one with nested repeats, such as (a+)+, can run for ever, on Spark too.`
    : stopped;
}
