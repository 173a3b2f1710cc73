export interface HistogramBin {
  /** A value, or the two ends of a range, as Spark spells them. */
  readonly label: string;
  readonly count: number;
}

/** Plain data. */
export interface ColumnProfile {
  readonly rowCount: number;
  readonly nullCount: number;
  /** Nulls are not counted. */
  readonly distinctCount: number;
  /** Absent when every row is null or the type has no order. */
  readonly range?: { readonly min: string; readonly max: string };
  /** `ranges` are of equal width, in order. `values` are the most frequent ones, most frequent first. */
  readonly histogram: { readonly kind: 'ranges' | 'values'; readonly bins: readonly HistogramBin[] };
}
