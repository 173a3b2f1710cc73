import { buildCall } from '../catalog/type-call';
import { typeMismatch } from '../catalog/typing/signature';
import type { Ast, AstOf, CallAst } from '../syntax/ast';
import type { Expr } from '../tree/expr';
import { STRING } from '../types/data-type';
import { typeName } from '../types/type-name';
import { resolveField } from './resolve-name';
import type { Resolver } from './resolver';
import { columnsOf, outsideLambdas, type NamedValue } from './scope';

/** `*` stands for every column, and `buyer.*` for every field of that struct. */
function expandStar({ operand, span }: AstOf<'star'>, resolver: Resolver): NamedValue[] {
  if (!operand)
    return columnsOf(outsideLambdas(resolver.scope)).map(({ name, value }) => ({ name, value: { ...value, span } }));
  const struct = resolver.resolve(operand);
  if (struct.type.kind === 'struct')
    return struct.type.fields.map(({ name }) => ({ name, value: resolveField(struct, name, span) }));
  throw typeMismatch(`Only a struct takes .*, and this is ${typeName(struct.type)}.`, struct);
}

export function resolveArguments(
  args: readonly Ast[],
  resolver: Resolver,
  onLambda: (ast: AstOf<'lambda'>) => Expr,
): Expr[] {
  return args.flatMap((argument) => {
    if (argument.kind === 'star') return expandStar(argument, resolver).map(({ value }) => value);
    return argument.kind === 'lambda' ? onLambda(argument) : resolver.resolve(argument);
  });
}

/** The name that Spark gives an argument as a struct's field, spelled as it was written. */
function writtenName(ast: Ast): string | undefined {
  if (ast.kind === 'alias' || ast.kind === 'name' || ast.kind === 'member') return ast.name;
  const key = ast.kind === 'call' && ast.name === '[]' ? ast.args[1] : undefined;
  return key?.kind === 'literal' && typeof key.literal.value === 'string' ? key.literal.value : undefined;
}

/** A field without a name is numbered by its place among the arguments, where a star counts as one. */
function fieldsOf(argument: Ast, position: number, resolver: Resolver): NamedValue[] {
  if (argument.kind === 'star') return expandStar(argument, resolver);
  const value = resolver.resolve(argument.kind === 'alias' ? argument.operand : argument);
  return [{ name: writtenName(argument) ?? `col${position + 1}`, value }];
}

/** Whether a plain `struct` gives the field this name, also once it is exported. */
function namesItself({ name, value }: NamedValue, position: number): boolean {
  if (value.kind === 'column') return !value.side && value.name === name;
  return value.kind !== 'field' && value.kind !== 'variable' && name === `col${position + 1}`;
}

/** Resolving loses aliases and the case of names, so all but columns in their own spelling need `named_struct`. */
export function resolveStruct({ args, span }: CallAst, resolver: Resolver): Expr {
  const fields = args.flatMap((argument, position) => fieldsOf(argument, position, resolver));
  const isPlain = fields.every(namesItself);
  const values = fields.flatMap(({ name, value }): Expr[] =>
    isPlain ? [value] : [{ kind: 'literal', type: STRING, value: name, span: value.span }, value],
  );
  return { ...buildCall(isPlain ? 'struct' : 'named_struct', values, resolver.scope.semantics), span };
}
