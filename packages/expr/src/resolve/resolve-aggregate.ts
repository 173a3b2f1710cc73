import { checkArity, typeCall, withoutLambdas } from '../catalog/type-call';
import type { FunctionDefinition } from '../catalog/typing/function-definition';
import { typeMismatch } from '../catalog/typing/signature';
import { AnalysisError, UnsupportedError } from '../diagnostics/errors';
import { foldConstant } from '../evaluate/fold-constant';
import type { CallAst } from '../syntax/ast';
import { readsParameter } from '../tree/walk';
import type { AggregateExpr, Expr } from '../tree/expr';
import { BIGINT, UNKNOWN } from '../types/data-type';
import type { Semantics } from '../types/semantics';
import { checkWindowCall } from '../window/check-window-call';
import { resolveArguments } from './resolve-arguments';
import { requireCondition } from './resolve-expression';
import { resolveOrderKeys, resolveOver } from './resolve-over';
import { warnUnsupported, type Resolver } from './resolver';
import { outsideLambdas } from './scope';
import { unknownFunctionReason } from './unknown-function';

function misplacedWindow(name: string, { scope: { placement }, enclosing }: Resolver): AnalysisError {
  const elsewhere = placement.kind === 'row' ? placement.name : 'an aggregate';
  const place = enclosing === 'window' ? 'another window function' : elsewhere;
  const message =
    placement.kind === 'projection' && !enclosing
      ? `${name} needs a window. Add OVER (...), or use a WindowFunction gem.`
      : `A window function cannot stand in ${place}. Compute ${name} as a column first, in a WindowFunction gem.`;
  return new AnalysisError('window-misplaced', message);
}

function misplacedAggregate(name: string, { scope: { placement }, enclosing }: Resolver): AnalysisError {
  const elsewhere = placement.kind === 'row' ? placement.name : 'a column of single rows';
  const place = enclosing ? 'another aggregate' : elsewhere;
  const message = `${name} reads many rows, so it cannot stand in ${place}. Compute it in an Aggregate or a WindowFunction gem.`;
  return new AnalysisError('aggregate-misplaced', message);
}

/** Whether the call is taken over a window. Throws where it may not stand. */
function isOverWindow(
  { name, over }: CallAst,
  definition: FunctionDefinition | undefined,
  resolver: Resolver,
): boolean {
  const { kind } = resolver.scope.placement;
  if (over || kind === 'window' || (definition && definition.kind !== 'aggregate') || resolver.enclosing === 'window') {
    const hasWindow = kind === 'window' || (kind === 'projection' && over);
    if (hasWindow && !resolver.enclosing) return true;
    throw misplacedWindow(name, resolver);
  }
  if (kind !== 'aggregate' || resolver.enclosing) throw misplacedAggregate(name, resolver);
  return false;
}

function checkClauses({ name, distinct, filter, nulls }: CallAst, definition: FunctionDefinition): void {
  const refuse = (clause: string): AnalysisError => new AnalysisError('syntax-error', `${name} takes no ${clause}.`);
  if (distinct && (definition.kind !== 'aggregate' || name === 'mode')) throw refuse('DISTINCT');
  if (filter && definition.kind !== 'aggregate') throw refuse('FILTER');
  if (nulls === 'ignore' && !definition.nullTreatment && definition.name !== 'collect_list' && name !== 'collect_set') {
    throw refuse('IGNORE NULLS');
  }
}

/** The last parameter of a function that takes IGNORE NULLS is a boolean that says the same. */
function withoutNullsFlag(call: AggregateExpr, definition: FunctionDefinition, semantics: Semantics): AggregateExpr {
  if (!definition.nullTreatment) return { ...call, ignoreNulls: false };
  const flag = call.args.at(definition.parameters.length - 1);
  if (!flag) return call;
  const value = readsParameter(flag) ? undefined : foldConstant(flag, semantics)?.value;
  if (typeof value !== 'boolean')
    throw typeMismatch(`The last argument of ${call.name} must be a plain true or false.`, flag);
  return { ...call, args: call.args.slice(0, -1), ignoreNulls: call.ignoreNulls || value };
}

/** Spark lets these take any arguments, and ranks by the window's order alone. */
const IGNORING_ARGUMENTS = ['rank', 'dense_rank', 'percent_rank'];

function countsRows({ name, distinct, args: [first, ...others] }: CallAst): boolean {
  return name === 'count' && !distinct && first?.kind === 'star' && !first.operand && others.length === 0;
}

function typeAggregate(
  ast: CallAst,
  untyped: AggregateExpr,
  definition: FunctionDefinition,
  semantics: Semantics,
): AggregateExpr {
  const { name } = ast;
  checkClauses(ast, definition);
  if (countsRows(ast)) return { ...untyped, args: [], type: BIGINT };
  if (ast.withinGroup && name !== 'mode') throw new AnalysisError('syntax-error', `${name} takes no WITHIN GROUP.`);
  if (ast.withinGroup) return { ...untyped, reason: 'The preview cannot compute mode with WITHIN GROUP.' };
  if (ast.nulls === 'respect' && /^(collect_|array_agg)/.test(name)) {
    throw new AnalysisError(
      'syntax-error',
      `Gemline has no ${name} with RESPECT NULLS. Collect struct(x) to keep nulls.`,
    );
  }
  const args = IGNORING_ARGUMENTS.includes(name) ? [] : untyped.args;
  checkArity(definition, name, args.length);
  const call = withoutNullsFlag({ ...untyped, args }, definition, semantics);
  try {
    return { ...call, ...typeCall(definition, call.args, withoutLambdas(name, semantics)) };
  } catch (error) {
    if (error instanceof UnsupportedError) return { ...call, reason: error.message };
    throw error;
  }
}

function resolveClauses(ast: CallAst, inner: Resolver): AggregateExpr {
  return {
    kind: 'aggregate',
    name: ast.name,
    args: resolveArguments(ast.args, inner, (lambda) => inner.resolve(lambda)),
    distinct: ast.distinct ?? false,
    ignoreNulls: ast.nulls === 'ignore',
    filter: ast.filter && requireCondition(inner.resolve(ast.filter)),
    withinGroup: ast.withinGroup && resolveOrderKeys(ast.withinGroup, inner),
    type: UNKNOWN,
    span: ast.span,
  };
}

/** An aggregate, ranking or analytic call. `definition` is missing for one that only Spark knows. */
export function resolveAggregate(ast: CallAst, definition: FunctionDefinition | undefined, resolver: Resolver): Expr {
  const { placement, semantics } = resolver.scope;
  const isWindow = isOverWindow(ast, definition, resolver);
  // It is computed before any lambda around it runs, so their parameters are out of reach.
  const inner: Resolver = {
    ...resolver,
    scope: outsideLambdas(resolver.scope),
    enclosing: isWindow ? 'window' : 'aggregate',
  };
  const untyped = resolveClauses(ast, inner);
  const call = definition
    ? typeAggregate(ast, untyped, definition, semantics)
    : { ...untyped, reason: unknownFunctionReason(ast.name) };
  if (call.reason) warnUnsupported(resolver, call.reason, ast.span);
  const spec = ast.over ? resolveOver(ast.over, inner) : placement.kind === 'window' && placement.spec;
  if (!spec) return call;
  checkWindowCall(call, spec);
  return { kind: 'window', call, spec, type: call.type, span: ast.span };
}
