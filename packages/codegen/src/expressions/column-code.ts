import { DOUBLE, typeSql, type CaseExpr, type Expr, type FieldExpr, type LiteralExpr } from '@gemline/expr';
import { caster, semanticsIn } from '@gemline/expr/internal';
import { atom, call, method, type Code } from '../syntax';
import { aggregateCode } from './aggregate-code';
import { callCode } from './call-code';
import { columnPath, type ExpressionContext } from './expression-context';
import { parameterColumn } from './parameter-code';
import { sqlCode } from './sql-code';
import { windowCode } from './window-code';

/** What is left to print once the casts that Spark adds by itself are taken off. */
export function asWritten(expr: Expr): Expr {
  if (expr.kind !== 'cast' || expr.mode !== 'implicit') return expr;
  const operand = asWritten(expr.operand);
  // `1.5` is a decimal in SQL. Where Spark makes a double of it anyway, the language's own literal will do.
  if (operand.kind === 'literal' && operand.type.kind === 'decimal' && expr.type.kind === 'double') {
    return { kind: 'literal', type: DOUBLE, value: caster(operand.type, DOUBLE, semanticsIn('UTC'))(operand.value) };
  }
  // Spark sizes a decimal by a literal's digits, and a result's type must not depend on a job's arguments.
  if (operand.kind === 'parameter' && operand.type.kind === 'int' && expr.type.kind === 'decimal') {
    return { kind: 'cast', mode: 'cast', operand, type: operand.type };
  }
  return operand;
}

/** The expression as a literal of the language, if it is one. */
export function constantCode(expr: Expr, { job }: ExpressionContext): Code | undefined {
  const written = asWritten(expr);
  return written.kind === 'literal' && written.value !== null
    ? job.dialect.constant(written.value, written.type)
    : undefined;
}

/** For a place where the API wraps a bare constant in `lit` by itself. */
export function valueCode(expr: Expr, context: ExpressionContext): Code {
  return constantCode(expr, context) ?? columnCode(expr, context);
}

/** The text that names a column, or a field of it, if the expression is no more than that. */
export function pathOf(expr: Expr): string | undefined {
  const written = asWritten(expr);
  if (written.kind === 'column') return (written.side ? `${written.side}.` : '') + columnPath(written.name);
  const parent = written.kind === 'field' ? pathOf(written.operand) : undefined;
  // Below a join, `left.x` would mean the left input's column.
  return parent && written.kind === 'field' && !/^(left|right)$/i.test(parent)
    ? `${parent}.${columnPath(written.name)}`
    : undefined;
}

/** For a place where PySpark takes a name for a column. */
export function columnOrNameCode(expr: Expr, context: ExpressionContext): Code {
  const { dialect } = context.job;
  const path = pathOf(expr);
  return path !== undefined && dialect.language === 'python' ? dialect.string(path) : columnCode(expr, context);
}

function literalCode(expr: LiteralExpr, context: ExpressionContext): Code | undefined {
  const { dialect } = context.job;
  const constant = expr.value === null ? dialect.null : constantCode(expr, context);
  const literal = constant && call(dialect.sparkFunction('lit'), constant);
  const isTypedNull = literal && expr.value === null && expr.type.kind !== 'void';
  return isTypedNull ? method(literal, 'cast', dialect.string(typeSql(expr.type))) : literal;
}

export function caseCode(
  { branches, otherwise }: Pick<CaseExpr, 'branches' | 'otherwise'>,
  context: ExpressionContext,
): Code {
  const [first, ...others] = branches.map(({ when, then }) => [conditionCode(when, context), valueCode(then, context)]);
  const start = call(context.job.dialect.sparkFunction('when'), ...first);
  const chain = others.reduce((before, branch) => method(before, 'when', ...branch), start);
  return otherwise ? method(chain, 'otherwise', valueCode(otherwise, context)) : chain;
}

function fieldCode(expr: FieldExpr, context: ExpressionContext): Code {
  return method(columnCode(expr.operand, context), 'getField', context.job.dialect.string(expr.name));
}

function apiCode(expr: Expr, context: ExpressionContext): Code | undefined {
  const { dialect } = context.job;
  const path = pathOf(expr);
  if (path !== undefined) return call(dialect.sparkFunction('col'), dialect.string(path));
  switch (expr.kind) {
    case 'literal':
      return literalCode(expr, context);
    case 'parameter':
      return parameterColumn(expr, context.job);
    case 'variable':
      return atom(context.lambda?.variables.get(expr.name) ?? expr.name);
    case 'cast':
      // Spark 3.5 has TRY_CAST only in SQL.
      if (expr.mode === 'try') return undefined;
      return method(columnCode(expr.operand, context), 'cast', dialect.string(typeSql(expr.type)));
    case 'case':
      return caseCode(expr, context);
    case 'field':
      return fieldCode(expr, context);
    case 'call':
      return callCode(expr, context);
    case 'aggregate':
      return aggregateCode(expr, context);
    case 'window':
      return windowCode(expr, context);
    case 'column':
    case 'lambda':
    case 'opaque':
      return undefined;
  }
}

/** The expression as a Column. */
export function columnCode(expr: Expr, context: ExpressionContext): Code {
  const written = asWritten(expr);
  return apiCode(written, context) ?? sqlCode(written, context);
}

/** Spark casts a condition to boolean only in some places, so the cast is written out. */
export function conditionCode(expr: Expr, context: ExpressionContext): Code {
  return columnCode(expr.kind === 'cast' && expr.mode === 'implicit' ? { ...expr, mode: 'cast' } : expr, context);
}

/** A Column with a name, unless Spark gives it that name anyway. */
export function namedCode(name: string, expr: Expr, context: ExpressionContext): Code {
  const column = columnCode(expr, context);
  return keepsName(name, expr) ? column : context.job.dialect.alias(column, name);
}

export function keepsName(name: string, expr: Expr): boolean {
  return expr.kind === 'column' && expr.name === name;
}
