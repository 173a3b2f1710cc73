import { findFunction } from '../catalog/catalog';
import { isSparkAggregate } from '../catalog/spark-functions';
import { checkArity, typeCall } from '../catalog/type-call';
import type { FunctionDefinition, TypingContext } from '../catalog/typing/function-definition';
import { typeMismatch } from '../catalog/typing/signature';
import { AnalysisError, UnsupportedError } from '../diagnostics/errors';
import { foldConstant } from '../evaluate/fold-constant';
import type { Ast, AstOf, CallAst } from '../syntax/ast';
import type { Expr, LambdaExpr, VariableExpr } from '../tree/expr';
import { descendantsOf, readsParameter } from '../tree/walk';
import { UNKNOWN, VOID, type DataType } from '../types/data-type';
import { resolveAggregate } from './resolve-aggregate';
import { resolveArguments, resolveStruct } from './resolve-arguments';
import { isGroupingName, resolveGrouping } from './resolve-grouping';
import { resolveField } from './resolve-name';
import { warnUnsupported, type Resolver } from './resolver';
import { rewriteCall } from './rewrite-call';
import { lambdaScope } from './scope';
import { checkAvailable, unknownFunctionReason } from './unknown-function';

/** `types` are those of the parameters that the function offers. The lambda must declare `required` of them. */
function resolveLambda(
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
function resolveUntypedLambda(ast: AstOf<'lambda'>, resolver: Resolver): Expr {
  const types = ast.parameters.map(() => UNKNOWN);
  return resolveLambda(ast, types, 0, resolver);
}

/** Spark takes any other expression for a lambda that reads none of its parameters, so theirs must hide no name in it. */
function asLambda(body: Expr, types: readonly DataType[]): LambdaExpr {
  const names = descendantsOf(body).flatMap((part) => ('name' in part ? part.name.toLowerCase() : []));
  let prefix = 'unused_';
  while (names.some((name) => name.startsWith(prefix))) prefix += '_';
  const parameters = types.map((type, index): VariableExpr => ({ kind: 'variable', name: prefix + (index + 1), type }));
  return { kind: 'lambda', parameters, body, type: body.type, span: body.span };
}

/** The first of its clauses that only a function over many rows takes. */
function aggregateClause({ over, distinct, filter, withinGroup, nulls }: CallAst): string | undefined {
  const clauses = {
    OVER: over,
    DISTINCT: distinct,
    FILTER: filter,
    'WITHIN GROUP': withinGroup,
    'IGNORE NULLS': nulls === 'ignore',
  };
  return Object.entries(clauses).find(([, clause]) => clause)?.[0];
}

function opaque({ name, span }: CallAst, args: readonly Expr[], reason: string, resolver: Resolver): Expr {
  warnUnsupported(resolver, reason, span);
  return { kind: 'opaque', name, args, reason, type: UNKNOWN, span };
}

/** `person['name']` is `person.name`. */
function subscriptField([operand, key]: readonly Expr[], call: CallAst, { scope }: Resolver): Expr | undefined {
  const holder = operand.type.kind === 'array' ? operand.type.element : operand.type;
  if (holder.kind !== 'struct' || key.type.kind !== 'string') return undefined;
  if (readsParameter(key)) throw typeMismatch("A struct's field cannot be chosen by a parameter.", key);
  const name = foldConstant(key, scope.semantics)?.value;
  return typeof name === 'string' ? resolveField(operand, name, call.span) : undefined;
}

function resolveScalar(call: CallAst, definition: FunctionDefinition, resolver: Resolver): Expr {
  const { name, span } = call;
  const { semantics } = resolver.scope;
  // A lambda waits behind a placeholder until the typing says what its parameters are.
  const waiting = new Map<Expr, AstOf<'lambda'>>();
  const given = resolveArguments(call.args, resolver, (lambda) => {
    const placeholder: Expr = { kind: 'literal', type: VOID, value: null, span: lambda.span };
    waiting.set(placeholder, lambda);
    return placeholder;
  });
  checkArity(definition, name, given.length);
  const field = name === '[]' ? subscriptField(given, call, resolver) : undefined;
  if (field) return field;

  const taken = new Set<Ast>();
  const lambda: TypingContext['lambda'] = (position, types, required = types.length) => {
    const written = waiting.get(given[position]);
    if (!written) return asLambda(given[position], types.slice(0, required));
    taken.add(written);
    return resolveLambda(written, types, required, resolver);
  };
  const untyped = (): Expr[] =>
    given.map((argument) => {
      const written = waiting.get(argument);
      return written ? resolveUntypedLambda(written, resolver) : argument;
    });
  try {
    const typed = typeCall(definition, given, { name, timeZone: semantics.timeZone, semantics, lambda });
    if (given.some(({ type }) => type.kind === 'unknown'))
      return { kind: 'call', name, ...typed, args: untyped(), span };
    const stray = [...waiting.values()].find((written) => !taken.has(written));
    if (stray) throw new AnalysisError('type-mismatch', `${name} takes no lambda here.`, stray.span);
    return { kind: 'call', name, ...typed, span };
  } catch (error) {
    if (error instanceof UnsupportedError) return opaque(call, untyped(), error.message, resolver);
    throw error;
  }
}

export function resolveCall(call: CallAst, resolver: Resolver): Expr {
  const { name } = call;
  const clause = aggregateClause(call);
  const rewritten = clause ? undefined : rewriteCall(call, resolver.scope.semantics);
  if (rewritten) return resolver.resolve(rewritten);
  const { placement } = resolver.scope;
  if (isGroupingName(name) && placement.kind === 'aggregate' && !clause && !resolver.enclosing) {
    if (!placement.hasSets) throw typeMismatch(`${name} needs subtotals: a ROLLUP, a CUBE or grouping sets.`);
    return resolveGrouping(
      call,
      call.args.map((argument) => resolver.resolve(argument)),
      placement.groupBy,
    );
  }
  checkAvailable(call, resolver.scope.semantics);
  const definition = findFunction(name);
  const readsManyRows = definition ? definition.kind !== 'scalar' : clause !== undefined || isSparkAggregate(name);
  if (readsManyRows) return resolveAggregate(call, definition, resolver);
  if (clause) throw new AnalysisError('syntax-error', `${name} works on one row at a time, so it takes no ${clause}.`);
  if (name === 'struct') return resolveStruct(call, resolver);
  if (definition) return resolveScalar(call, definition, resolver);
  const args = resolveArguments(call.args, resolver, (lambda) => resolveUntypedLambda(lambda, resolver));
  return opaque(call, args, unknownFunctionReason(name), resolver);
}
