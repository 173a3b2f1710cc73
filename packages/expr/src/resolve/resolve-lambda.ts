import { AnalysisError } from '../diagnostics/errors';
import type { AstOf } from '../syntax/ast';
import type { Expr, LambdaExpr, VariableExpr } from '../tree/expr';
import { descendantsOf } from '../tree/walk';
import { UNKNOWN, type DataType } from '../types/data-type';
import type { Resolver } from './resolver';
import { lambdaScope } from './scope';

/** `types` are those of the parameters that the function offers. The lambda must declare `required` of them. */
export function resolveLambda(
  { parameters: names, body: written, span }: AstOf<'lambda'>,
  types: readonly DataType[],
  required: number,
  resolver: Resolver,
): LambdaExpr {
  if (names.length < required || names.length > types.length) {
    const count = required === types.length ? `${required}` : `${required} or ${types.length}`;
    throw new AnalysisError('argument-count', `The number of this lambda's parameters must be ${count}.`, span);
  }
  if (new Set(names.map((name) => name.toLowerCase())).size < names.length) {
    throw new AnalysisError('syntax-error', 'Each parameter of a lambda needs a name of its own.', span);
  }
  const parameters = names.map((name, index): VariableExpr => ({ kind: 'variable', name, type: types[index] }));
  const body = { ...resolver, scope: lambdaScope(parameters, resolver.scope) }.resolve(written);
  return { kind: 'lambda', parameters, body, type: body.type, span };
}

/** For a call that is left to Spark, which alone knows what it gives the lambda. */
export function resolveUntypedLambda(ast: AstOf<'lambda'>, resolver: Resolver): Expr {
  const types = ast.parameters.map(() => UNKNOWN);
  return resolveLambda(ast, types, 0, resolver);
}

/** Spark takes any other expression for a lambda that reads none of its parameters, so theirs must hide no name in it. */
export function asLambda(body: Expr, types: readonly DataType[]): LambdaExpr {
  const names = descendantsOf(body).flatMap((part) => ('name' in part ? part.name.toLowerCase() : []));
  let prefix = 'unused_';
  while (names.some((name) => name.startsWith(prefix))) prefix += '_';
  const parameters = types.map((type, index): VariableExpr => ({ kind: 'variable', name: prefix + (index + 1), type }));
  return { kind: 'lambda', parameters, body, type: body.type, span: body.span };
}
