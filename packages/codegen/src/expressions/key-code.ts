import type { Expr, SortKey } from '@gemline/expr';
import type { NamedExpr } from '@gemline/gems';
import type { Code } from '../syntax';
import { asWritten, columnCode, keepsName, namedCode, pathOf } from './column-code';
import type { ExpressionContext } from './expression-context';

interface Item {
  /** Set when the name alone says it. */
  readonly path?: string;
  readonly column: () => Code;
}

/** Python takes any mix of names and Columns. Scala takes only names, or only Columns. */
function namesOrColumns(items: readonly Item[], { job: { dialect } }: ExpressionContext): Code[] {
  const takesNames = dialect.language === 'python' || items.every(({ path }) => path !== undefined);
  return items.map(({ path, column }) => (takesNames && path !== undefined ? dialect.string(path) : column()));
}

/** The arguments of `partitionBy` and its like. */
export function keyCodes(keys: readonly Expr[], context: ExpressionContext): Code[] {
  return namesOrColumns(
    keys.map((key) => ({ path: pathOf(key), column: () => columnCode(key, context) })),
    context,
  );
}

/** The arguments of `select` and `groupBy`. */
export function namedCodes(columns: readonly NamedExpr[], context: ExpressionContext): Code[] {
  const items = columns.map(({ name, expr }) => ({
    path: keepsName(name, expr) ? pathOf(expr) : undefined,
    column: () => namedCode(name, expr, context),
  }));
  return namesOrColumns(items, context);
}

/** `orderBy` would take a bare integer for a column's position. */
export function notAPosition(expr: Expr): Expr {
  const written = asWritten(expr);
  const isInteger = (written.kind === 'literal' || written.kind === 'parameter') && written.type.kind === 'int';
  return isInteger ? { kind: 'cast', mode: 'cast', operand: written, type: written.type } : expr;
}

/** The arguments of `orderBy`. */
export function sortCodes(keys: readonly SortKey[], context: ExpressionContext): Code[] {
  const items = keys.map(({ expr, direction, nulls }): Item => {
    const hasUsualNulls = (direction === 'asc') === (nulls === 'first');
    const order = hasUsualNulls ? direction : `${direction}_nulls_${nulls}`;
    const column = (): Code => columnCode(notAPosition(expr), context);
    return order === 'asc'
      ? { path: pathOf(expr), column }
      : { column: () => context.job.dialect.property(column(), order) };
  });
  return namesOrColumns(items, context);
}
