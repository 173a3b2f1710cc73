import { typeMismatch } from '../catalog/signature';
import type { ColumnExpr, Expr, FieldExpr } from '../expr';
import type { Ast, AstOf } from '../syntax/ast';
import { typeName } from '../types/type-name';
import { columnsOf, resolveField } from './resolve-name';
import type { Resolver } from './resolver';

/** `*` stands for every column, and `buyer.*` for every field of that struct. */
export function expandStar({ operand, span }: AstOf<'star'>, resolver: Resolver): (ColumnExpr | FieldExpr)[] {
  if (!operand) return columnsOf(resolver.scope, span);
  const struct = resolver.resolve(operand);
  if (struct.type.kind === 'struct') return struct.type.fields.map(({ name }) => resolveField(struct, name, span));
  throw typeMismatch(`Only a struct takes .*, and this is ${typeName(struct.type)}.`, struct);
}

export function resolveArguments(
  args: readonly Ast[],
  resolver: Resolver,
  onLambda: (ast: AstOf<'lambda'>) => Expr,
): Expr[] {
  return args.flatMap((argument) => {
    if (argument.kind === 'star') return expandStar(argument, resolver);
    return argument.kind === 'lambda' ? onLambda(argument) : resolver.resolve(argument);
  });
}
