import type { Schema, Value } from '@gemline/expr';

export interface CapturedRows {
  readonly schema: Schema;
  readonly rows: readonly (readonly Value[])[];
}

/** A few rows of a gem's inputs, and what the preview makes of them. An exported project's tests are made of these. */
export interface CapturedGem {
  readonly gem: string;
  readonly inputs: readonly CapturedRows[];
  /** For each output, the columns that Spark must give the same. Absent where not even the rows are determined. */
  readonly outputs: readonly (CapturedRows | undefined)[];
}
