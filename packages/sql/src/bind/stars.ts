import {
  buildCall,
  quoteName,
  resolveField,
  sameName,
  STRING,
  typeName,
  type Ast,
  type Expr,
  type NamedValue,
  type Semantics,
  type Span,
} from '@gemline/expr/internal';
import { literal } from '../relations/columns';
import { invalidQuery } from '../syntax/problems';
import type { StarAst } from '../syntax/query-ast';
import { ambiguous, isQualifiedBy, requireKnownColumns, visible, type From } from './names';

/** The parts of `a.b.c`. Undefined for any other expression. */
export function pathOf(ast: Ast): string[] | undefined {
  if (ast.kind === 'name') return [ast.name];
  const before = ast.kind === 'member' ? pathOf(ast.operand) : undefined;
  return ast.kind === 'member' && before ? [...before, ast.name] : undefined;
}

function fieldsOf(struct: Expr, span: Span): NamedValue[] {
  if (struct.type.kind !== 'struct')
    throw invalidQuery(`Only a struct has fields, and this is ${typeName(struct.type)}.`, span);
  return struct.type.fields.map(({ name }) => ({ name, value: resolveField(struct, name, span) }));
}

function without(
  values: readonly NamedValue[],
  paths: readonly string[][],
  span: Span,
  semantics: Semantics,
): NamedValue[] {
  for (const [name] of paths) {
    const { length } = values.filter((value) => sameName(value.name, name));
    if (length === 0) throw invalidQuery(`EXCEPT names ${quoteName(name)}, which the star does not give.`, span);
    if (length > 1) throw ambiguous(name, span);
  }
  return values.flatMap(({ name, value }) => {
    const inner = paths.filter(([first]) => sameName(first, name)).map((path) => path.slice(1));
    if (inner.length === 0) return { name, value };
    if (inner.some(({ length }) => length === 0)) {
      if (inner.length > 1) throw invalidQuery(`EXCEPT names ${quoteName(name)} more than once.`, span);
      return [];
    }
    const kept = without(fieldsOf(value, span), inner, span, semantics);
    return {
      name,
      value: buildCall(
        'named_struct',
        kept.flatMap((field) => [literal(STRING, field.name), field.value]),
        semantics,
      ),
    };
  });
}

/** `*`, `table.*` and `struct.*`, each with EXCEPT. */
export function expandStar(
  { operand, except = [], span }: StarAst,
  from: From,
  bind: (ast: Ast) => Expr,
  semantics: Semantics,
): NamedValue[] {
  const path = (operand && pathOf(operand)) ?? [];
  requireKnownColumns({ open: from.open.filter((table) => isQualifiedBy(table, path)) }, 'A star', span);
  const hiddenFirst = operand ? [...from.names.filter(({ isHidden }) => isHidden), ...visible(from)] : visible(from);
  const columns = hiddenFirst.filter((named) => isQualifiedBy(named, path));
  const values =
    operand && columns.length === 0
      ? fieldsOf(bind(operand), span)
      : columns.map(({ name, column }) => ({ name, value: column }));
  const paths = except.map((ast) => {
    const parts = pathOf(ast);
    if (!parts) throw invalidQuery('EXCEPT takes the names of columns.', ast.span);
    return parts;
  });
  // A column that is named with its table is told from others of its name.
  const excluded = paths.map((parts) =>
    columns.find((named) => parts.length === 2 && isQualifiedBy(named, [parts[0]]) && sameName(named.name, parts[1])),
  );
  const others = values.filter(({ value }) => !excluded.some((named) => named?.column === value));
  return without(
    others,
    paths.filter((_, index) => !excluded[index]),
    span,
    semantics,
  );
}
