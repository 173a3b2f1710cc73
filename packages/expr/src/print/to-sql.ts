import type { AggregateExpr, CaseExpr, Expr, FrameBound, SortKey, WindowSpec } from '../tree/expr';
import { quoteName } from '../types/names';
import { atom, Binding, callSql, within, type Print, type Sql } from './call-sql';
import { castSql, literalSql } from './literal-sql';

export const BOUND_WORDS: Readonly<Record<FrameBound['kind'], string>> = {
  unboundedPreceding: 'UNBOUNDED PRECEDING',
  currentRow: 'CURRENT ROW',
  unboundedFollowing: 'UNBOUNDED FOLLOWING',
  preceding: 'PRECEDING',
  following: 'FOLLOWING',
};

function listSql(exprs: readonly Expr[], print: Print): string {
  return exprs.map((expr) => print(expr).text).join(', ');
}

function orderSql(keys: readonly SortKey[], print: Print): string {
  const spelled = keys.map(({ expr, direction, nulls }) => {
    const isDefaultPlace = (direction === 'asc') === (nulls === 'first');
    return `${print(expr).text}${direction === 'desc' ? ' DESC' : ''}${isDefaultPlace ? '' : ` NULLS ${nulls.toUpperCase()}`}`;
  });
  return `ORDER BY ${spelled.join(', ')}`;
}

function specSql({ partitionBy, orderBy, frame }: WindowSpec, print: Print): string {
  const boundSql = (bound: FrameBound): string =>
    'offset' in bound ? `${print(bound.offset).text} ${BOUND_WORDS[bound.kind]}` : BOUND_WORDS[bound.kind];
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${listSql(partitionBy, print)}`,
    orderBy.length > 0 && orderSql(orderBy, print),
    frame && `${frame.type.toUpperCase()} BETWEEN ${boundSql(frame.start)} AND ${boundSql(frame.end)}`,
  ];
  return clauses.filter(Boolean).join(' ');
}

/** Unless their names are quoted, Spark takes the DISTINCT of `first(DISTINCT -x)` for a column, or for a function. */
const OWN_GRAMMAR = ['first', 'last', 'any_value'];

function aggregateSql({ name, args, distinct, ignoreNulls, filter, withinGroup }: AggregateExpr, print: Print): string {
  const texts = args.map((argument) => print(argument).text);
  // Spark would read DISTINCT 'a' as a literal of a type called DISTINCT.
  if (distinct && texts[0]?.startsWith("'")) texts[0] = `(${texts[0]})`;
  const list = name === 'count' && args.length === 0 ? '*' : texts.join(', ');
  const clauses = [
    distinct ? `${OWN_GRAMMAR.includes(name) ? `\`${name}\`` : name}(DISTINCT ${list})` : `${name}(${list})`,
    withinGroup && `WITHIN GROUP (${orderSql(withinGroup, print)})`,
    filter && `FILTER (WHERE ${print(filter).text})`,
    ignoreNulls && 'IGNORE NULLS',
  ];
  return clauses.filter(Boolean).join(' ');
}

function caseSql({ branches, otherwise }: CaseExpr, print: Print): string {
  const whens = branches.map(({ when, then }) => `WHEN ${print(when).text} THEN ${print(then).text}`);
  return `CASE ${whens.join(' ')}${otherwise ? ` ELSE ${print(otherwise).text}` : ''} END`;
}

function nodeSql(expr: Expr, timeZone: string, print: Print): Sql {
  switch (expr.kind) {
    case 'literal': {
      const text = literalSql(expr.value, expr.type, timeZone);
      return { text, binding: text.startsWith('-') ? Binding.prefix : Binding.atom };
    }
    case 'column':
      return atom(expr.side ? `${quoteName(expr.side)}.${quoteName(expr.name)}` : quoteName(expr.name));
    case 'variable':
      return atom(quoteName(expr.name));
    case 'parameter':
      return atom(`:${quoteName(expr.name)}`);
    case 'cast':
      if (expr.mode === 'implicit') return print(expr.operand);
      return atom(castSql(print(expr.operand).text, expr.type, expr.mode === 'try' ? 'TRY_CAST' : 'CAST'));
    case 'call':
    case 'opaque':
      return callSql(expr, print);
    case 'case':
      return atom(caseSql(expr, print));
    case 'field':
      return atom(`${within(Binding.atom, print(expr.operand))}.${quoteName(expr.name)}`);
    case 'lambda': {
      const names = listSql(expr.parameters, print);
      return atom(`${expr.parameters.length === 1 ? names : `(${names})`} -> ${print(expr.body).text}`);
    }
    case 'aggregate':
      return atom(aggregateSql(expr, print));
    case 'window':
      return atom(`${aggregateSql(expr.call, print)} OVER (${specSql(expr.spec, print)})`);
  }
}

/**
 * Spark SQL that resolves to the same expression, without the casts that Spark adds by itself. `spell` may give other
 * text for a node, such as a parameter; that text must need no brackets.
 */
export function toSql(root: Expr, timeZone: string, spell?: (expr: Expr) => string | undefined): string {
  const print: Print = (expr) => {
    const text = spell?.(expr);
    return text === undefined ? nodeSql(expr, timeZone, print) : atom(text);
  };
  return print(root).text;
}
