import type { DiagnosticCode, Span } from '@gemline/expr/internal';

/** Spark would fail on this row, at this place in the expression. */
export class RowError extends Error {
  constructor(
    readonly code: DiagnosticCode<'error'>,
    message: string,
    readonly row: number,
    readonly span: Span | undefined,
  ) {
    super(message);
  }
}
