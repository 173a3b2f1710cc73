import { BOOLEAN, childrenOf, descendantsOf, exprKey, mapChildren, type CallExpr, type Expr } from '@gemline/expr';
import { failingParts, failsItself } from './can-fail';

type Connective = 'and' | 'or';

/** Spark computes each operand of these once. It rewrites many other calls into forms that repeat an argument. */
const PLAIN_OPERATORS = '+ - * / % = != < <= > >= and or not isnull isnotnull'.split(' ');

const OPPOSITES = new Map([
  ['=', '!='],
  ['!=', '='],
  ['<', '>='],
  ['<=', '>'],
  ['>', '<='],
  ['>=', '<'],
  ['isnull', 'isnotnull'],
  ['isnotnull', 'isnull'],
]);

function isConnective(expr: Expr): expr is CallExpr & { readonly name: Connective } {
  return expr.kind === 'call' && (expr.name === 'and' || expr.name === 'or');
}

/** The operands of a chain such as `a AND b AND c`, in the order in which the preview computes them. */
export function operandsOf(connective: Connective, expr: Expr): Expr[] {
  const isChain = expr.kind === 'call' && expr.name === connective;
  return isChain ? expr.args.flatMap((arg) => operandsOf(connective, arg)) : [expr];
}

export function chainOf(connective: Connective, operands: readonly Expr[]): Expr {
  return operands.reduce((left, right) => ({ kind: 'call', name: connective, args: [left, right], type: BOOLEAN }));
}

function negated(expr: Expr): Expr {
  if (expr.kind === 'call' && expr.name === 'not') return expr.args[0];
  const opposite = expr.kind === 'call' && OPPOSITES.get(expr.name);
  return opposite ? { ...expr, name: opposite } : { kind: 'call', name: 'not', args: [expr], type: BOOLEAN };
}

/** The failing parts that are computed whenever the expression is. */
export function certainParts(expr: Expr): Expr[] {
  const isPlain = expr.kind === 'cast' || (expr.kind === 'call' && PLAIN_OPERATORS.includes(expr.name));
  const children = isPlain ? childrenOf(expr) : [];
  const computed = isConnective(expr) ? children.slice(0, 1) : children;
  return [...(failsItself(expr) ? [expr] : []), ...computed.flatMap(certainParts)];
}

/** The failing parts of an operand, but for those that `computed` shows to have succeeded already. */
export function newParts(operand: Expr, computed: readonly Expr[]): Expr[] {
  const known = new Set(computed.map(exprKey));
  return failingParts(operand).filter((part) => !known.has(exprKey(part)));
}

/** The failing parts that only an AND or an OR keeps from some rows. */
export function shortCircuitedParts(expr: Expr): Set<Expr> {
  return new Set(
    descendantsOf(expr)
      .filter(isConnective)
      .flatMap(({ args: [left, right] }) => newParts(right, certainParts(left))),
  );
}

/** The failing parts that Spark may copy as it rewrites the call around them, as for BETWEEN and `nullif`. */
function copiedParts(expr: Expr): Expr[] {
  const mayCopy = expr.kind === 'opaque' || (expr.kind === 'call' && !PLAIN_OPERATORS.includes(expr.name));
  return childrenOf(expr).flatMap(mayCopy ? failingParts : copiedParts);
}

/**
 * The failing parts that Spark may meet twice, and then computes once ahead of any AND or OR around them. It merges
 * the steps of several gems and sees through their names, so two parts count as one if they are the same operation.
 */
export function repeatedParts(conditions: readonly Expr[], values: readonly Expr[]): Set<Expr> {
  const guarded = [...conditions.flatMap(failingParts), ...values.flatMap((expr) => [...shortCircuitedParts(expr)])];
  const operationOf = (part: Expr): string => `${'name' in part ? part.name : part.kind} ${part.type.kind}`;
  const counts = new Map<string, number>();
  for (const operation of guarded.map(operationOf)) counts.set(operation, (counts.get(operation) ?? 0) + 1);
  const laterOperands = values.flatMap(descendantsOf).flatMap((node) => (isConnective(node) ? [node.args[1]] : []));
  return new Set([
    ...guarded.filter((part) => counts.get(operationOf(part)) !== 1),
    ...[...conditions, ...laterOperands].flatMap(copiedParts),
  ]);
}

/**
 * Spark keeps the order of CASE, and not always that of AND and OR. So where `b` has a part that is at risk, `a AND b`
 * becomes `CASE WHEN NOT a THEN false ELSE a AND b END`, which has the same value for a null too.
 */
export function withShortCircuits(expr: Expr, isAtRisk: (part: Expr) => boolean): Expr {
  const rewrite = (child: Expr): Expr => withShortCircuits(child, isAtRisk);
  if (!isConnective(expr)) return mapChildren(expr, rewrite);
  const { name } = expr;
  const operands = operandsOf(name, expr);
  const computed = certainParts(expr);
  const first = operands.findIndex((operand, index) => index > 0 && newParts(operand, computed).some(isAtRisk));
  const guards = operands.slice(0, Math.max(first, 0));
  // The guards are written twice, and a call that only Spark knows, such as `rand`, may then give two values.
  const isRepeatable = guards.flatMap(descendantsOf).every(({ kind }) => kind !== 'opaque');
  if (first < 0 || !isRepeatable) return mapChildren(expr, rewrite);

  const guard = chainOf(name, guards.map(rewrite));
  const isDecided = name === 'or' ? guard : negated(guard);
  return {
    kind: 'case',
    type: BOOLEAN,
    branches: [{ when: isDecided, then: { kind: 'literal', type: BOOLEAN, value: name === 'or' } }],
    // Nothing leaves a branch of CASE, and the guards have been computed by the time that it is reached.
    otherwise: chainOf(name, [...guards, ...operands.slice(first).map(rewrite)]),
  };
}
