import type { Schema } from '@gemline/expr';

/** Text that is only known when the job runs: literal pieces, pipeline parameters and environment variables. */
export type RuntimeText = readonly (string | { readonly parameter: string } | { readonly environment: string })[];

export type Location =
  | { readonly kind: 'path'; readonly path: RuntimeText }
  | { readonly kind: 'table'; readonly name: RuntimeText }
  /** The options say where, as for JDBC. */
  | { readonly kind: 'options' };

/** A call of Spark's `DataFrameReader`. Formats and options are spelled as Spark spells them. */
export interface ReadSpec {
  readonly format: string;
  readonly location: Location;
  /** The schema to pass to the reader. Absent where the source has its own. */
  readonly schema?: Schema;
  readonly options: Readonly<Record<string, RuntimeText>>;
  /** Session settings without which Spark refuses this read. The job sets them just before it. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Why Spark cannot read this as the preview did, and what to do. Export refuses with it. */
  readonly refusal?: string;
}

/** A call of Spark's `DataFrameWriter`. */
export interface WriteSpec {
  readonly format: string;
  readonly location: Location;
  readonly mode: 'error' | 'overwrite' | 'append' | 'ignore';
  readonly partitionBy: readonly string[];
  /** How the rows go into a catalog table that exists, which keeps its definition. The rest then says how to create it. */
  readonly insert?: 'append' | 'overwrite' | 'partitions';
  /** Columns that are cast to text as they are written. The preview keeps their types. */
  readonly asText?: readonly string[];
  readonly options: Readonly<Record<string, RuntimeText>>;
}
