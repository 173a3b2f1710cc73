export const PREVIEW_LIMITS = {
  /** Rows that one join, explode, unpivot or union may give. */
  producedRows: 5_000_000,
  /** Pairs of rows that a join may test against the part of its condition that is not an equality. */
  comparedPairs: 500_000_000,
  /** Array elements that one aggregate may collect, over all its rows. */
  collectedElements: 20_000_000,
  /** Bytes of results kept from earlier previews. */
  cacheBytes: 256 * 2 ** 20,
} as const;

/** Spark could go on, and the preview would run out of memory or patience. */
export class LimitError extends Error {}

export function checkLimit(name: keyof typeof PREVIEW_LIMITS, amount: number, what: string): void {
  const limit = PREVIEW_LIMITS[name];
  if (amount <= limit) return;
  throw new LimitError(
    `This gem needs more than ${limit.toLocaleString('en-US')} ${what}, which is the preview's limit. ` +
      'Preview a smaller sample, or filter its input. The exported job has no such limit.',
  );
}
