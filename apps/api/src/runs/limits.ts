export const RUN_LIMITS = {
  concurrent: 4,
  /** For each pipeline. */
  keptRuns: 50,
  logCharacters: 200_000,
  /** How long verifying may take to read the samples, or to preview one gem. */
  previewSeconds: 20,
} as const;
