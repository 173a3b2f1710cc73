import type { Diagnostic } from '@gemline/gems';

export interface PreviewTask {
  readonly file: string;
  readonly sample: number;
  /** Without it, every gem runs and no rows are reported. */
  readonly show?: { readonly gem?: string; readonly limit: number };
}

/** One line of `preview --format json`. Programs rely on this shape. */
export interface Report {
  readonly file: string;
  readonly columns: readonly { readonly name: string; readonly type: string; readonly previewed?: false }[];
  readonly rows: readonly (readonly (string | null)[])[];
  readonly rowCount: number;
  /** Set when a source above the gem was cut to a sample. */
  readonly sampled?: true;
  readonly diagnostics: readonly Diagnostic[];
}

/** A step is a gem, or else reading the file and its sources. */
export interface Step {
  readonly gem?: string;
  readonly usesRegex?: boolean;
}

export function reportWithoutRows(file: string, diagnostics: readonly Diagnostic[]): Report {
  return { file, columns: [], rows: [], rowCount: 0, diagnostics };
}
