export const RUN_LIMITS = { concurrent: 4, keptRuns: 50, logCharacters: 200_000 } as const;
