import { ValueError, type AggregateExpr } from '@gemline/expr';
import { RowError } from '../evaluate/row-error';

/** Gives a failure on data the row and the place in the expression. Any other error stays as it is. */
export function atOutput(error: unknown, { span }: AggregateExpr, row: number): unknown {
  return error instanceof ValueError ? new RowError(error.code, error.message, row, span) : error;
}
