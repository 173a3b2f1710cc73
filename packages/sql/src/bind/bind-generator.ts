import { INT, resolveField, typeName, type Ast, type CallAst } from '@gemline/expr/internal';
import { computed, newColumn } from '../relations/columns';
import { extended, type Query } from '../relations/relation';
import { SubqueryJoiner } from '../rewrite/subqueries';
import { invalidQuery, Untranslatable } from '../syntax/problems';
import { bindExpression } from './bind-expression';
import type { Environment } from './environment';
import type { From } from './names';

const TRANSLATED = /^(?:(?:pos)?explode|inline)(?:_outer)?$/;
const OTHERS = /^(?:stack|json_tuple|variant_explode(?:_outer)?)$/;

/** A call that gives several rows for one. */
export function isGenerator(ast: Ast): ast is CallAst {
  return ast.kind === 'call' && (TRANSLATED.test(ast.name) || OTHERS.test(ast.name));
}

/** The rows of `from` with the columns that the call adds. */
export function bindGenerator(
  { name, args, span }: CallAst,
  keepsEmpty: boolean,
  from: From,
  environment: Environment,
): Query {
  if (!TRANSLATED.test(name)) throw new Untranslatable(`The table function ${name}`, span);
  if (args.length !== 1) throw invalidQuery(`${name} takes one argument.`, span);
  const joiner = new SubqueryJoiner(from.relation);
  const collection = joiner.resolve(bindExpression(args[0], { name, from }, environment));
  const { type } = collection;
  if (type.kind === 'unknown') throw new Untranslatable(`${name} of a value whose type is unknown`, span);
  const isInline = name.startsWith('inline');
  if (isInline ? type.kind !== 'array' || type.element.kind !== 'struct' : type.kind !== 'array' && type.kind !== 'map')
    throw invalidQuery(
      `${name} takes ${isInline ? 'an array of structs' : 'an array or a map'}, not ${typeName(type)}.`,
      span,
    );
  const hasPosition = name.startsWith('pos');
  const columns = [
    ...(hasPosition ? [newColumn('pos', INT)] : []),
    ...(type.kind === 'array' ? [newColumn('col', type.element)] : []),
    ...(type.kind === 'map' ? [newColumn('key', type.key), newColumn('value', type.value)] : []),
  ];
  const isOuter = keepsEmpty || name.endsWith('_outer');
  const relation = { kind: 'generate', input: joiner.relation, collection, columns, isOuter, hasPosition } as const;
  const [element] = columns;
  if (!isInline || element.type.kind !== 'struct') return { relation, columns };
  const fields = element.type.fields.map((field) => computed(field.name, resolveField(element, field.name, span)));
  return { relation: extended(relation, fields), columns: fields.map(({ column }) => column) };
}
