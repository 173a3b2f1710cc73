import { descendantsOf, findFunction, mapChildren, onlyWhen, withGuardedArguments, type Expr } from '@gemline/expr';
import { canFail } from './can-fail';
import { chainOf, operandsOf, withShortCircuits } from './short-circuits';

export type Side = 'left' | 'right';

function onlySide(expr: Expr): Side | undefined {
  const sides = new Set(descendantsOf(expr).flatMap((node) => (node.kind === 'column' ? [node.side] : [])));
  return sides.size === 1 ? [...sides][0] : undefined;
}

/** Spark matches rows by such terms, and computes each operand for every row of its input. */
export function isKeyEquality(term: Expr): boolean {
  if (term.kind !== 'call' || (term.name !== '=' && term.name !== '<=>')) return false;
  const [first, second] = term.args.map(onlySide);
  return first !== undefined && second !== undefined && first !== second;
}

/** Each operand is guarded by the terms about its own input, so Spark can still match rows by the equality. */
function guardedEquality(term: Expr, guards: readonly Expr[]): Expr | undefined {
  if (term.kind !== 'call' || !isKeyEquality(term) || !guards.every(onlySide)) return undefined;
  const args = term.args.map((operand) => {
    const own = guards.filter((guard) => onlySide(guard) === onlySide(operand));
    return own.length > 0 && canFail(operand) ? onlyWhen(chainOf('and', own), operand) : operand;
  });
  return { ...term, args };
}

/** A term that can fail is computed only where those before it are true, which for AND a null would do too. */
function inTurn(terms: readonly Expr[]): Expr {
  return terms.reduce((before, term) => (canFail(term) ? onlyWhen(before, term) : chainOf('and', [before, term])));
}

/**
 * The preview matches rows by the keys and the other equalities, and then computes the remaining terms in order. Spark
 * moves a term that reads one input ahead of the join, unless a CASE ties it to the terms that must hold first. Gives
 * the condition itself if there is nothing to guard.
 */
export function withJoinGuards(condition: Expr, keyCount: number): Expr {
  const terms = operandsOf('and', condition);
  if (!terms.slice(keyCount).some(canFail)) return condition;
  const matches = (term: Expr, index: number): boolean => index < keyCount || (isKeyEquality(term) && !canFail(term));
  const held = terms.filter(matches);
  const others = terms
    .filter((term, index) => !matches(term, index))
    .map((term) => withShortCircuits(term, () => true));
  for (const [index, term] of others.entries()) {
    const guarded = held.length > 0 && canFail(term) ? guardedEquality(term, held) : term;
    if (!guarded) return chainOf('and', [...held, onlyWhen(chainOf('and', held), inTurn(others.slice(index)))]);
    held.push(guarded);
  }
  return chainOf('and', held);
}

/** The other aggregates of one argument pass over a null, as they do over a row that fails the filter. */
const TAKE_NULLS: readonly unknown[] = ['first', 'last', 'any_value'];

/**
 * Whether Spark computes an argument for the rows that fail FILTER depends on its plan: it does for one that occurs
 * twice, as inside `avg`. So `avg(a / b) FILTER (WHERE b > 0)` is written `avg(CASE WHEN b > 0 THEN a / b END)`.
 */
export function withFilterGuards(expr: Expr): Expr {
  if (expr.kind !== 'aggregate') return mapChildren(expr, withFilterGuards);
  const guarded = expr.reason === undefined ? withGuardedArguments(expr) : expr;
  const needsFilter = guarded === expr || expr.args.length > 1 || TAKE_NULLS.includes(findFunction(expr.name)?.name);
  return needsFilter ? guarded : { ...guarded, filter: undefined };
}
