import { typeMismatch } from '../catalog/typing/signature';
import { didYouMean } from '../diagnostics/did-you-mean';
import { AnalysisError, type Span } from '../diagnostics/errors';
import { callAst, type AstOf } from '../syntax/ast';
import type { Expr, FieldExpr } from '../tree/expr';
import { arrayType, UNKNOWN } from '../types/data-type';
import { quoteName, sameName } from '../types/names';
import { typeName } from '../types/type-name';
import type { Resolver } from './resolver';
import { columnsOf, nearestFirst, outsideLambdas, type Relation } from './scope';

const NAMES_LISTED = 30;
const CALLED_WITHOUT_BRACKETS = ['current_date', 'current_timestamp', 'current_time', 'current_user', 'session_user'];

function missing(
  what: 'column' | 'field',
  name: string,
  available: readonly { name: string }[],
  span: Span,
): AnalysisError {
  const names = [...new Set(available.map((field) => field.name))];
  const more = names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : '';
  const listed = names.slice(0, NAMES_LISTED).map(quoteName).join(', ');
  const list = names.length === 0 ? '' : ` The ${what}s are ${listed}${more}.`;
  const message = `There is no ${what} ${quoteName(name)}.${didYouMean(name, names, quoteName)}${list}`;
  return new AnalysisError(`unknown-${what}`, message, span);
}

/** The column of this name among relations that are equally near, if there is one. */
function findColumn(relations: readonly Relation[], name: string, span: Span): Expr | undefined {
  const [first, second] = relations.flatMap(({ name: qualifier, columns }) =>
    columns.filter((column) => sameName(column.name, name)).map(({ value }) => ({ qualifier, value })),
  );
  if (!second) return first && { ...first.value, span };
  const quoted = quoteName(name);
  const advice =
    first.qualifier && second.qualifier && first.qualifier !== second.qualifier
      ? `Write ${first.qualifier}.${quoted} or ${second.qualifier}.${quoted}.`
      : 'Rename one of them first.';
  throw new AnalysisError('ambiguous-column', `Two columns are called ${quoted}. ${advice}`, span);
}

export function resolveName({ name, span }: AstOf<'name'>, resolver: Resolver): Expr {
  for (const { relations } of nearestFirst(resolver.scope)) {
    const column = findColumn(relations, name, span);
    if (column) return column;
  }
  // A builder writes an empty name for a part that has yet to be chosen.
  if (name === '') throw new AnalysisError('incomplete-expression', 'Fill in the part that is still empty.', span);
  const lowerCase = name.toLowerCase();
  if (CALLED_WITHOUT_BRACKETS.includes(lowerCase)) return resolver.resolve(callAst(lowerCase, [], span));
  throw missing('column', name, columnsOf(outsideLambdas(resolver.scope)), span);
}

/** `left.x`, where `left` names a relation. Undefined for any other use of a dot. */
export function resolveQualifiedColumn(
  { operand, name, span }: AstOf<'member'>,
  { scope }: Resolver,
): Expr | undefined {
  if (operand.kind !== 'name') return undefined;
  const relation = nearestFirst(scope)
    .flatMap(({ relations }) => relations)
    .find((candidate) => candidate.name !== undefined && sameName(candidate.name, operand.name));
  if (!relation) return undefined;
  const column = findColumn([relation], name, span);
  if (column) return column;
  throw missing('column', name, relation.columns, span);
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

export function resolveParameter({ name, span }: AstOf<'parameter'>, { scope }: Resolver): Expr {
  for (const [declared, { type, value }] of scope.parameters) {
    if (sameName(declared, name)) return { kind: 'parameter', name: declared, type, value, span };
  }
  const hint = didYouMean(name, [...scope.parameters.keys()], (known) => `:${known}`);
  throw new AnalysisError('unknown-parameter', `There is no parameter :${name} here.${hint}`, span);
}
