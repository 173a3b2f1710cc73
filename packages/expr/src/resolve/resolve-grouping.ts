import { typeMismatch } from '../catalog/typing/signature';
import { AnalysisError } from '../diagnostics/errors';
import type { CallAst } from '../syntax/ast';
import type { AggregateExpr, Expr } from '../tree/expr';
import { exprKey } from '../tree/walk';
import { BIGINT, TINYINT } from '../types/data-type';

/** `grouping` and `grouping_id` say which keys a row of a ROLLUP, a CUBE or grouping sets leaves out. */
export function isGroupingName(name: string): boolean {
  return name === 'grouping' || name === 'grouping_id';
}

export function isGroupingCall(expr: Expr): expr is AggregateExpr & { readonly name: 'grouping' | 'grouping_id' } {
  return expr.kind === 'aggregate' && isGroupingName(expr.name);
}

/** `grouping_id` always gets all keys as its arguments. */
export function resolveGrouping({ name, span }: CallAst, given: readonly Expr[], keys: readonly Expr[]): AggregateExpr {
  const [written, known] = [given, keys].map((exprs) => exprs.map(exprKey));
  const call = { kind: 'aggregate', name, distinct: false, ignoreNulls: false, span } as const;
  if (name === 'grouping_id') {
    if (given.length === 0 || written.join() === known.join()) return { ...call, args: keys, type: BIGINT };
    throw typeMismatch('grouping_id takes all the keys in their order, or no argument.');
  }
  if (given.length !== 1) throw new AnalysisError('argument-count', 'grouping takes one argument, a key.');
  if (!known.includes(written[0])) throw typeMismatch('grouping takes one of the keys.', given[0]);
  return { ...call, args: given, type: TINYINT };
}
