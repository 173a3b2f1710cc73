import type { Expr } from '@gemline/expr/internal';
import { columnsIn, isVolatile, meaningOf, readsOnly, test } from './columns';

function operandsOf(operator: 'and' | 'or', expr: Expr): Expr[] {
  return expr.kind === 'call' && expr.name === operator
    ? expr.args.flatMap((part) => operandsOf(operator, part))
    : [expr];
}

function joined(operator: 'and' | 'or', terms: readonly Expr[]): Expr {
  return terms.reduce((all, term) => test(operator, all, term));
}

export function allOf(terms: readonly Expr[]): Expr {
  return joined('and', terms);
}

/** `a AND b OR a AND c` gives `a` and `b OR c`, which shows a join's key that each alternative repeats. */
function factored(term: Expr): Expr[] {
  const alternatives = operandsOf('or', term).map((alternative) => operandsOf('and', alternative));
  if (alternatives.length === 1 || isVolatile(term)) return [term];
  const meanings = alternatives.map((terms) => terms.map(meaningOf));
  const isCommon = (meaning: string): boolean => meanings.every((others) => others.includes(meaning));
  const common = alternatives[0].filter((_, index) => isCommon(meanings[0][index]));
  if (common.length === 0) return [term];
  const rests = alternatives.map((terms, which) => terms.filter((_, index) => !isCommon(meanings[which][index])));
  return rests.some(({ length }) => length === 0) ? common : [...common, joined('or', rests.map(allOf))];
}

/** The terms that must all hold. */
export function termsOf(condition: Expr): Expr[] {
  return operandsOf('and', condition).flatMap(factored);
}

export interface Equality {
  readonly left: Expr;
  readonly right: Expr;
  readonly operator: string;
}

/** The term as an equality of something that reads only `left` with something that reads only `right`. */
export function equalityOf(term: Expr, left: ReadonlySet<string>, right: ReadonlySet<string>): Equality | undefined {
  if (term.kind !== 'call' || !['=', '<=>'].includes(term.name) || isVolatile(term)) return undefined;
  const [first, second] = [left, right].map((side) =>
    term.args.find((operand) => columnsIn(operand).length > 0 && readsOnly(operand, side)),
  );
  return first && second && first !== second ? { left: first, right: second, operator: term.name } : undefined;
}
