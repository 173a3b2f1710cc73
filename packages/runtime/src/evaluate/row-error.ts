import type { Span } from '@gemline/expr';

/** Spark would fail on this row, at this place in the expression. */
export class RowError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly row: number,
    readonly span: Span | undefined,
  ) {
    super(message);
  }
}
