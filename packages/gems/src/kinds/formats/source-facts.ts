import type { DataType, Field, GradedCode, Schema } from '@gemline/expr/internal';
import type { ReadOptions } from './read-options';
import type { SourceColumn } from './source-config';
import type { FileFormat } from './source-formats';

/** One column of the file, and how it becomes a column of the gem. */
export interface ColumnReading extends Omit<SourceColumn, 'type'> {
  readonly type: DataType;
  /** What Spark's reader gives. Where that is not the column itself, a projection above the scan converts it. */
  readonly scanned: Field;
  /** Spark SQL over the scanned column, where that only encodes the values, as 16 bytes do a UUID. */
  readonly decoding?: string;
  /** Its values come from folder names such as `year=2024`. */
  readonly partition?: boolean;
}

/** How a file is read: the config, with everything that it left out filled in. */
export interface Reading {
  readonly format: FileFormat;
  readonly options: ReadOptions;
  readonly columns: readonly ColumnReading[];
  /** The scanned names are those of the file's header, so Spark can check them. */
  readonly headerMatches?: boolean;
  /** Left to itself, Spark would refuse a Parquet file's schema, or take that of only one part. */
  readonly needsSchema?: boolean;
  /** Spark's vectorized Parquet reader refuses one of the file's encodings. */
  readonly needsRowReader?: boolean;
}

/** A change of config that answers a question about the file. */
export interface Choice {
  readonly label: string;
  readonly options?: ReadOptions;
  /** Applies to the issue's column. */
  readonly column?: Partial<SourceColumn>;
  /** Forgets the saved schema, so that it is detected again. */
  readonly resetSchema?: boolean;
}

export type SourceIssue = GradedCode & {
  readonly message: string;
  /** The column that it is about, by its place in the reading. */
  readonly column?: number;
  readonly option?: keyof ReadOptions;
  readonly choices?: readonly Choice[];
};

export interface MalformedRow {
  /** Such as "line 4" or "line 4 of part-0001.csv". */
  readonly place: string;
  readonly text: string;
  readonly reason: string;
}

/** What reading a Source's sample showed. Plain data, so that it crosses from the worker. */
export interface SourceFacts {
  /** Absent when no file was read. */
  readonly reading?: Reading;
  readonly issues: readonly SourceIssue[];
  /** All are counted, and the first few are kept. */
  readonly malformed?: { readonly count: number; readonly rows: readonly MalformedRow[] };
  /** Why Spark cannot read the file as the preview did, as a clause: "it is an Excel workbook". */
  readonly copyReason?: string;
  /** The path names the file itself, although Spark would take it for a pattern. */
  readonly literalPath?: boolean;
}

export function scannedSchema({ columns }: Reading): Schema {
  return columns.map(({ scanned }) => scanned);
}

export function outputSchema({ columns }: Reading): Schema {
  return columns.filter(({ skip }) => !skip).map(({ name, type }) => ({ name, type }));
}
