import { onlyWhen, type Expr } from '@gemline/expr';
import { truthOf, type Column } from '../../columns';
import { RowError } from '../../errors/row-error';
import { StepFailure } from './step';

export function conjuncts(expr: Expr): Expr[] {
  return expr.kind === 'call' && expr.name === 'and' ? expr.args.flatMap(conjuncts) : [expr];
}

/**
 * Which rows meet a condition. As a value, `a AND b` computes `b` where `a` is null, but Spark drops such a row at `a`.
 * That shows only when `b` fails, so the slower form is the second try.
 */
export function rowsMeeting(condition: Expr, compute: (expr: Expr) => Column): Uint8Array {
  try {
    return truthOf(compute(condition));
  } catch (error) {
    const terms = conjuncts(condition);
    if (!(error instanceof StepFailure || error instanceof RowError) || terms.length === 1) throw error;
    return truthOf(compute(terms.reduce((before, term) => onlyWhen(before, term))));
  }
}
