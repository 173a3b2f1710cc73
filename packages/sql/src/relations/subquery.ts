import type { Expr, OpaqueExpr } from '@gemline/expr/internal';
import type { Column } from './columns';
import type { Query } from './relation';

export interface Subquery extends Query {
  readonly form: 'scalar' | 'exists' | 'in';
  /** What it reads of the outer query. */
  readonly parameters: readonly Column[];
}

/** A symbol, so that the subquery is copied with its node and yet is no part of the node's key. */
export const SUBQUERY = Symbol('subquery');

/** Its arguments are a value for each parameter, and then those that IN looks for. */
export interface SubqueryExpr extends OpaqueExpr {
  readonly [SUBQUERY]: Subquery;
}

export function isSubquery(expr: Expr): expr is SubqueryExpr {
  return SUBQUERY in expr;
}
