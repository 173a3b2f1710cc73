import { AnalysisError } from '../errors';
import type { Expr, LambdaExpr, VariableExpr } from '../expr';
import type { Ast, AstOf } from '../syntax/ast';
import { UNKNOWN, type DataType } from '../types/data-type';
import { columnsOf } from './resolve-name';
import type { Resolver } from './resolver';

function describeCount(least: number, most: number): string {
  return least === most ? `${least}` : `${least} or ${most}`;
}

/** Spark takes any other expression for a lambda that reads none of its parameters. */
export function resolveLambda(ast: Ast, types: readonly DataType[], required: number, resolver: Resolver): LambdaExpr {
  const isWritten = ast.kind === 'lambda';
  const names = isWritten ? ast.parameters : types.slice(0, required).map((_, index) => `unused_${index + 1}`);
  if (names.length < required || names.length > types.length) {
    const message = `The number of this lambda's parameters must be ${describeCount(required, types.length)}.`;
    throw new AnalysisError('argument-count', message, ast.span);
  }
  if (new Set(names.map((name) => name.toLowerCase())).size < names.length) {
    throw new AnalysisError('syntax-error', 'Each parameter of a lambda needs a name of its own.', ast.span);
  }
  const parameters = names.map((name, index): VariableExpr => ({ kind: 'variable', name, type: types[index] }));
  const body = isWritten
    ? { ...resolver, variables: [...parameters, ...resolver.variables] }.resolve(ast.body)
    : resolver.resolve(ast);
  return { kind: 'lambda', parameters, body, type: body.type, span: ast.span };
}

/** For a call that is left to Spark, which alone knows what it gives the lambda. */
export function resolveUntypedLambda(ast: AstOf<'lambda'>, resolver: Resolver): Expr {
  return resolveLambda(
    ast,
    ast.parameters.map(() => UNKNOWN),
    0,
    resolver,
  );
}

/** A star stands for every column. */
export function resolveArguments(
  args: readonly Ast[],
  resolver: Resolver,
  onLambda: (ast: AstOf<'lambda'>) => Expr,
): Expr[] {
  return args.flatMap((argument) => {
    if (argument.kind === 'star') return columnsOf(resolver.scope, argument.span);
    return argument.kind === 'lambda' ? onLambda(argument) : resolver.resolve(argument);
  });
}
