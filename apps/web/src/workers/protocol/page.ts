import type { CellInspection } from '@gemline/runtime';

/** Indexes from `start` up to, and not including, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface ColumnSort {
  readonly column: string;
  readonly direction: 'asc' | 'desc';
}

/** One of the window calls in a computed column. */
export interface WindowChoice {
  readonly column: string;
  readonly call: number;
}

/** How an output is looked at. A column that it names and the output lacks is ignored. */
export interface ViewSpec {
  readonly ref: string;
  /** It is shown as another gem's input, so no column is marked as added. */
  readonly asInput?: boolean;
  readonly hidden: readonly string[];
  /** They come first, and stay in sight. */
  readonly pinned?: readonly string[];
  readonly sort?: ColumnSort;
  /** Keeps the rows where a shown cell holds this text, in any case. */
  readonly find?: string;
  /** Keeps these rows of the output. */
  readonly rows?: readonly number[];
  /** The window that positions and groups refer to. By default, the first that the gem computes. */
  readonly window?: WindowChoice;
  /** Partition by partition, in window order. It takes the place of `sort`. */
  readonly grouped?: boolean;
}

export interface GridColumn {
  readonly name: string;
  readonly type: string;
  readonly numeric: boolean;
  readonly sortable: boolean;
  /** The gem made it, rather than passing it through under the same name. */
  readonly added: boolean;
  /** The gem computed it over a window. */
  readonly windowed: boolean;
  /** Why it is not previewed. */
  readonly unavailable?: string;
  /** The start of its longest cell among those sampled, to measure its width by. */
  readonly longestText: string;
}

export interface RowLine {
  readonly kind: 'row';
  readonly row: number;
  /** From 1: within its partition when the view is grouped, and else within the output. */
  readonly number: number;
  /** Its place in the window's order, when the view has a window. */
  readonly position?: number;
  /** The cells of the page's columns. */
  readonly cells: readonly (string | null)[];
  readonly pinnedCells: readonly (string | null)[];
}

export interface PartitionKey {
  readonly name: string;
  readonly value: string | null;
}

/** The heading of a partition. A row always follows it. */
export interface GroupLine {
  readonly kind: 'group';
  readonly keys: readonly PartitionKey[];
  readonly positions: Range;
}

export type Line = RowLine | GroupLine;

/** A window call, and the columns that each of its parts reads. */
export interface WindowSummary extends WindowChoice {
  /** Every call in the column, without its OVER clause. */
  readonly calls: readonly string[];
  readonly sql: string;
  readonly partitionColumns: readonly string[];
  readonly orderColumns: readonly string[];
  readonly argumentColumns: readonly string[];
}

export interface Inspection extends CellInspection {
  readonly keys: readonly PartitionKey[];
  /** The whole cell, which may be more than the window call's value. */
  readonly value: string | null;
}

export interface PageRequest {
  readonly view: ViewSpec;
  readonly lines: Range;
  /** Among the columns that are not hidden. */
  readonly columns: Range;
  /** The line whose cell in the view's window is explained. */
  readonly inspect?: number;
}

/** All that a grid draws at one scroll position. */
export interface Page {
  /** Hidden ones too. */
  readonly allColumns: readonly GridColumn[];
  readonly columns: readonly GridColumn[];
  readonly lineCount: number;
  /** The rows that the view keeps. */
  readonly rowCount: number;
  readonly outputRowCount: number;
  readonly groupCount?: number;
  readonly firstLine: number;
  readonly firstColumn: number;
  readonly pinnedCount: number;
  readonly lines: readonly Line[];
  readonly window?: WindowSummary;
  readonly inspection?: Inspection;
}

export interface TextRequest {
  readonly view: ViewSpec;
  readonly format: 'csv' | 'tsv';
  /** Without one, the whole view under a header row. */
  readonly selection?: { readonly lines: Range; readonly columns: Range };
}

/** Matches text as it is typed, in any case. Comparing lower cases would not do: İ grows, and Σ has two. */
export function findPattern(text: string): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu');
}
