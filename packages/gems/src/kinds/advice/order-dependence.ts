import {
  childrenOf,
  descendantsOf,
  exprKey,
  isConstant,
  mainName,
  withoutImplicitCasts,
  type AggregateExpr,
  type Expr,
  type WindowExpr,
} from '@gemline/expr/internal';

/** Not `any_value`: whoever writes it has accepted any row. */
const ORDER_DEPENDENT = new Set(['first', 'last', 'collect_list', 'listagg', 'string_agg']);
const ERASES_ORDER = new Set(
  'sort_array array_sort size cardinality array_size array_contains array_min array_max exists forall'.split(' '),
);
/** In another order, their input gives the same elements in another order. */
const PASSES_ORDER_ON = new Set(['array_distinct', 'array_remove', 'array_compact', 'flatten', 'filter', 'transform']);

/** Spark takes such a call over a window only if that has no order. */
export function refusesOrder({ name, withinGroup }: AggregateExpr): boolean {
  return name === 'median' || withinGroup !== undefined;
}

/** Whether rows that agree on `keys` agree on `expr`. */
export function isSettledBy(expr: Expr, keys: readonly Expr[]): boolean {
  const known = new Set(keys.map(exprKey));
  const isSettled = (node: Expr): boolean => {
    if (known.has(exprKey(node))) return true;
    // A function that only Spark knows can differ from row to row without reading one, as rand() does.
    if (node.kind === 'column' || (node.kind === 'opaque' && isConstant(node))) return false;
    return childrenOf(node).every(isSettled);
  };
  return isSettled(expr);
}

function isCallOf(names: ReadonlySet<string>, expr: Expr): expr is Extract<Expr, { kind: 'call' | 'opaque' }> {
  return (expr.kind === 'call' || expr.kind === 'opaque') && names.has(expr.name) && expr.args.length > 0;
}

/** The list that gives its order to `expr`. A lambda with a second parameter reads the position itself. */
function orderedBy(expr: Expr): Expr {
  const list = withoutImplicitCasts(expr);
  if (!isCallOf(PASSES_ORDER_ON, list)) return list;
  return list.args.some((arg) => arg.kind === 'lambda' && arg.parameters.length > 1) ? list : orderedBy(list.args[0]);
}

/**
 * Whether, through `node`, the value of `whole` depends on the order of a group's rows. It does not when the argument
 * is the same throughout the group, or when a collected list is only sorted, counted or searched.
 */
export function showsOrder(node: AggregateExpr | WindowExpr, whole: Expr, groupKeys: readonly Expr[]): boolean {
  const call = node.kind === 'window' ? node.call : node;
  if (!ORDER_DEPENDENT.has(mainName(call)) || call.withinGroup) return false;
  if (call.args.every((arg) => isSettledBy(arg, groupKeys))) return false;
  const erases = (outer: Expr): boolean => isCallOf(ERASES_ORDER, outer) && orderedBy(outer.args[0]) === node;
  return mainName(call) !== 'collect_list' || !descendantsOf(whole).some(erases);
}
