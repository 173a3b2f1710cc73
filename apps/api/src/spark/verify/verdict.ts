import type { Diagnostic } from '@gemline/gems';

/** The first place where Spark and the preview disagree. */
export interface Difference {
  /** `refusal`: one side fails and the other does not. `code`: the exported code does not compile or load. */
  readonly kind: 'schema' | 'rows' | 'order' | 'refusal' | 'code';
  /** Absent only for `code`. */
  readonly gem?: string;
  /** For a gem with several outputs. */
  readonly port?: string;
  readonly column?: string;
  /** In the preview, from 1. */
  readonly row?: number;
  readonly message: string;
}

/** Something that could not be compared, and why. */
export interface Note {
  readonly gem: string;
  readonly column?: string;
  readonly message: string;
}

export interface Verdict {
  /**
   * - `match`: every gem gives the same, as far as `notes` allow.
   * - `both-fail`: a gem fails on the data in both, and the others match.
   * - `different`: see `difference`.
   * - `spark-fails`: on something that the preview does not compute, such as a Script. See `difference`.
   * - `not-run`: `errors` kept the pipeline from Spark.
   */
  readonly status: 'match' | 'both-fail' | 'different' | 'spark-fails' | 'not-run';
  readonly difference?: Difference;
  readonly notes: readonly Note[];
  /** The preview's and the export's. */
  readonly errors: readonly Diagnostic[];
  /** How many gems were compared. */
  readonly gems: number;
}

export function notRun(errors: readonly Diagnostic[]): Verdict {
  return { status: 'not-run', notes: [], errors, gems: 0 };
}

/** One line, such as `rank_orders, column n, row 3: the preview has 2, and Spark has 1`. */
export function describeDifference({ gem, port, column, row, message }: Omit<Difference, 'kind'>): string {
  const place = [
    gem !== undefined && (port === undefined ? gem : `${gem}.${port}`),
    column !== undefined && `column ${column}`,
    row !== undefined && `row ${row}`,
  ].filter(Boolean);
  return place.length > 0 ? `${place.join(', ')}: ${message}` : message;
}
