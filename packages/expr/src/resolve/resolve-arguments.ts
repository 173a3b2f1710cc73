import { typeMismatch } from '../catalog/signature';
import type { Expr } from '../expr';
import { columnsOf, outsideLambdas, type NamedValue } from '../scope';
import type { Ast, AstOf } from '../syntax/ast';
import { typeName } from '../types/type-name';
import { resolveField } from './resolve-name';
import type { Resolver } from './resolver';

/** `*` stands for every column, and `buyer.*` for every field of that struct. */
export function expandStar({ operand, span }: AstOf<'star'>, resolver: Resolver): NamedValue[] {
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
