import { typeMismatch } from '../catalog/signature';
import { AnalysisError, type Span } from '../errors';
import type { ColumnExpr, Expr, FieldExpr } from '../expr';
import type { Scope } from '../scope';
import { callAst, type AstOf } from '../syntax/ast';
import { joinSideOf } from '../syntax/column-references';
import { quoteName, sameName } from '../syntax/names';
import { arrayType, UNKNOWN, type Schema } from '../types/data-type';
import { typeName } from '../types/type-name';
import { didYouMean } from './did-you-mean';
import type { Resolver } from './resolver';

const NAMES_LISTED = 30;
const CALLED_WITHOUT_BRACKETS = ['current_date', 'current_timestamp', 'current_time', 'current_user', 'session_user'];

function missing(what: 'column' | 'field', name: string, available: Schema, span: Span): AnalysisError {
  const names = [...new Set(available.map((field) => field.name))];
  const more = names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : '';
  const listed = names.slice(0, NAMES_LISTED).map(quoteName).join(', ');
  const list = names.length === 0 ? '' : ` The ${what}s are ${listed}${more}.`;
  const message = `There is no ${what} ${quoteName(name)}.${didYouMean(name, names, quoteName)}${list}`;
  return new AnalysisError(`unknown-${what}`, message, span);
}

/** The input's columns: both sides' in a join's condition. */
export function columnsOf({ schema, rightSchema }: Scope, span: Span): ColumnExpr[] {
  const columns = (fields: Schema, side?: ColumnExpr['side']): ColumnExpr[] =>
    fields.map(({ name, type }) => ({ kind: 'column', name, type, span, ...(side && { side }) }));
  return rightSchema ? [...columns(schema, 'left'), ...columns(rightSchema, 'right')] : columns(schema);
}

function pickColumn(columns: readonly ColumnExpr[], name: string, span: Span): ColumnExpr {
  const [column, other] = columns.filter((candidate) => sameName(candidate.name, name));
  if (!column) throw missing('column', name, columns, span);
  if (!other) return column;
  const quoted = quoteName(name);
  const advice = column.side === other.side ? 'Rename one of them first.' : `Write left.${quoted} or right.${quoted}.`;
  throw new AnalysisError('ambiguous-column', `Two columns are called ${quoted}. ${advice}`, span);
}

export function resolveName({ name, span }: AstOf<'name'>, resolver: Resolver): Expr {
  const variable = resolver.variables.find((candidate) => sameName(candidate.name, name));
  if (variable) return { ...variable, span };
  const columns = columnsOf(resolver.scope, span);
  const isCall =
    CALLED_WITHOUT_BRACKETS.includes(name.toLowerCase()) && !columns.some((column) => sameName(column.name, name));
  return isCall ? resolver.resolve(callAst(name.toLowerCase(), [], span)) : pickColumn(columns, name, span);
}

/** A field of a struct, or of each struct in an array. */
export function resolveField(operand: Expr, name: string, span: Span): FieldExpr {
  if (operand.type.kind === 'unknown') return { kind: 'field', operand, name, index: 0, type: UNKNOWN, span };
  const holder = operand.type.kind === 'array' ? operand.type.element : operand.type;
  if (holder.kind !== 'struct')
    throw typeMismatch(`Only a struct has fields, and this is ${typeName(operand.type)}.`, operand);
  const [field, other] = holder.fields.filter((candidate) => sameName(candidate.name, name));
  if (!field) throw missing('field', name, holder.fields, span);
  if (other) throw new AnalysisError('ambiguous-column', `Two fields are called ${quoteName(name)}.`, span);
  const type = holder === operand.type ? field.type : arrayType(field.type);
  return { kind: 'field', operand, name: field.name, index: holder.fields.indexOf(field), type, span };
}

/** `left.x` in a join's condition, or undefined for any other use of a dot. */
export function resolveJoinColumn({ operand, name, span }: AstOf<'member'>, { scope }: Resolver): Expr | undefined {
  const side = scope.rightSchema && joinSideOf(operand);
  return (
    side &&
    pickColumn(
      columnsOf(scope, span).filter((column) => column.side === side),
      name,
      span,
    )
  );
}

export function resolveParameter({ name, span }: AstOf<'parameter'>, { scope }: Resolver): Expr {
  for (const [declared, { type, value }] of scope.parameters) {
    if (sameName(declared, name)) return { kind: 'parameter', name: declared, type, value, span };
  }
  const hint = didYouMean(name, [...scope.parameters.keys()], (known) => `:${known}`);
  throw new AnalysisError('unknown-parameter', `There is no parameter :${name} here.${hint}`, span);
}
