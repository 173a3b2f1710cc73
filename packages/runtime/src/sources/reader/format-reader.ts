import type { DataType } from '@gemline/expr';
import type { ColumnReading, Reading, ReadOptions, SourceColumn, SourceIssue } from '@gemline/gems';
import type { Column } from '../../columns';
import type { ReadLog } from '../errors';
import type { FileAccess, Part } from '../files';

export interface ReadRequest {
  readonly files: FileAccess;
  /** At least one. */
  readonly parts: readonly Part[];
  /** What the config says. */
  readonly options: ReadOptions;
  /** The columns that the config lists. */
  readonly declaredNames: readonly string[];
  /** Those of them that it leaves out. */
  readonly skippedNames: readonly string[];
  /** What an earlier attempt found out. */
  readonly guesses: ReadOptions;
  readonly timeZone: string;
  readonly log: ReadLog;
}

/** What it takes for Spark to read a column as its file stores it. */
export interface ColumnStorage
  extends Pick<ColumnReading, 'decoding'>, Pick<Reading, 'needsSchema' | 'needsRowReader'> {
  readonly issues?: readonly SourceIssue[];
  readonly copyReason?: string;
}

export interface RawColumn {
  readonly name: string;
  /** In a sheet, whether its numbers stand in number cells, in text cells or in both. */
  readonly stored?: 'numbers' | 'text' | 'mixed';
  /** Its values as `wanted`, where the file plainly holds such. Otherwise, as the file holds them. */
  read(wanted?: DataType): Column;
  /** Only in a format with types of its own. A column that is left out raises no issue. */
  storage?(declared: SourceColumn): ColumnStorage;
}

/** Some rows of a file, before their types are settled. */
export interface Batch {
  readonly rowCount: number;
  /** The same in every batch. */
  readonly columns: readonly RawColumn[];
  /** For each row, its file among the request's parts. */
  readonly parts: readonly number[];
  /** For each row, its line, or its number where a file has no lines. */
  readonly lines: readonly number[];
}

export interface FormatReader {
  /** What `Batch.lines` counts. */
  readonly unit: 'line' | 'row';
  /** A batch shorter than `rowCount` is the last. */
  next(rowCount: number): Promise<Batch>;
  /** The options that read the rows so far. */
  options(): ReadOptions;
  /** Reports what it has counted. */
  finish(): void;
  /** The columns' names are those of the header, letter for letter. */
  readonly headerMatches?: boolean;
  /** The rows that are left, as text that Spark can read. Absent where no copy can help. */
  copy?(): AsyncGenerator<string>;
}

export function placeIn(parts: readonly Part[], part: number, unit: string, line: number): string {
  return `${unit} ${line}${parts.length > 1 ? ` of ${parts[part].path}` : ''}`;
}

export function skipsEmptyRows({ options, guesses }: ReadRequest): boolean {
  return options.skipEmptyRows ?? guesses.skipEmptyRows ?? true;
}
