import type { DiagnosticCode } from './codes';

/** A stretch of an expression's text, in UTF-16 offsets, end excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Spark would refuse the expression before reading any data. */
export class AnalysisError extends Error {
  constructor(
    readonly code: DiagnosticCode<'error'>,
    message: string,
    public span?: Span,
  ) {
    super(message);
  }
}

/** Spark would fail on this value. The evaluator adds the row and the place. */
export class ValueError extends Error {
  constructor(
    readonly code: DiagnosticCode<'error'>,
    message: string,
  ) {
    super(message);
  }
}

/** Spark can compute this, and the preview cannot promise the same answer. */
export class UnsupportedError extends Error {}

/** Gives a place to an `AnalysisError` that has none. */
export function placedAt<Result>(place: () => Span, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof AnalysisError) error.span ??= place();
    throw error;
  }
}
