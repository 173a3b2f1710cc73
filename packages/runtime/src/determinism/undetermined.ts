/** Why two correct runs may differ. */
export type Cause = 'tie order' | 'row order' | 'randomness' | 'the clock';

export interface UndeterminedColumn {
  readonly cause: Cause;
  /** The cells are arrays whose elements are determined: only their order is not. */
  readonly elementOrderOnly: boolean;
}

/** What Spark is free to answer differently in one output. Everything else must equal the preview, as a multiset. */
export interface Undetermined {
  /** Set when the choice of rows is itself open, so that no value can be compared. */
  readonly rows?: { readonly cause: Cause; /** Their number is still determined. */ readonly sameCount: boolean };
  /** By column position. */
  readonly columns: ReadonlyMap<number, UndeterminedColumn>;
}
