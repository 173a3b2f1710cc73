import { canCast, whyNoCast } from '../cast/can-cast';
import { findFunction } from '../catalog/catalog';
import { isSparkFunction } from '../catalog/spark-functions';
import { buildCall } from '../catalog/type-call';
import { typeMismatch, unify } from '../catalog/typing/signature';
import { datetimeLiteral } from '../datetime/datetime-literal';
import { AnalysisError, placedAt, UnsupportedError } from '../diagnostics/errors';
import { literalAst, type Ast, type AstOf } from '../syntax/ast';
import { parseExpression } from '../syntax/parse-expression';
import { parseType } from '../syntax/parse-type';
import type { Expr } from '../tree/expr';
import { childrenOf, exprKey } from '../tree/walk';
import { STRING, type DataType } from '../types/data-type';
import { quoteName } from '../types/names';
import { sameType, typeName } from '../types/type-name';
import { resolveCall } from './resolve-call';
import { resolveField, resolveName, resolveParameter, resolveQualifiedColumn } from './resolve-name';
import type { Resolver } from './resolver';
import type { Problem, Resolution, Scope } from './scope';

const MISPLACED = {
  star: "* stands only among a function's arguments, as in count(*) and struct(*).",
  alias: 'AS names a field only in struct(...).',
  lambda: 'A lambda stands only in a function that takes one, such as transform.',
};

/** Spark takes no other type for a condition, not even an untyped null. */
export function requireCondition(expr: Expr): Expr {
  if (expr.type.kind === 'boolean' || expr.type.kind === 'unknown') return expr;
  throw typeMismatch(`A condition must be true or false, and this is ${typeName(expr.type)}.`, expr);
}

/** A key must not become null, as one that fails `try_cast` would. */
function changesMapKey(from: DataType, to: DataType): boolean {
  if (from.kind !== 'map' || to.kind !== 'map') return false;
  return from.key.kind === 'string' && !sameType(from.key, to.key) && to.key.kind !== 'binary';
}

function resolveCast({ operand: written, type, mode, span }: AstOf<'cast'>, resolver: Resolver): Expr {
  const operand = resolver.resolve(written);
  if (!canCast(operand.type, type) || (mode === 'try' && changesMapKey(operand.type, type))) {
    throw typeMismatch(whyNoCast(operand.type, type));
  }
  return { kind: 'cast', operand, mode, type, span };
}

function resolveDatetime({ keyword, text, span }: AstOf<'datetime'>, resolver: Resolver): Expr {
  try {
    return { ...datetimeLiteral(keyword, text, resolver.scope.semantics.timeZone), span };
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    // DATE 'today' and TIMESTAMP '08:30' depend on the day of the run, so they export as the cast that means the same.
    const operand = literalAst(STRING, text, span);
    return resolveCast({ kind: 'cast', mode: 'cast', operand, type: parseType(keyword), span }, resolver);
  }
}

function resolveCase({ branches, otherwise, span }: AstOf<'case'>, resolver: Resolver): Expr {
  const conditions = branches.map(({ when }) => requireCondition(resolver.resolve(when)));
  const results = [...branches.map(({ then }) => then), ...(otherwise ? [otherwise] : [])];
  const { args, type } = unify(
    results.map((result) => resolver.resolve(result)),
    { name: 'CASE' },
  );
  const resolved = conditions.map((when, index) => ({ when, then: args[index] }));
  return { kind: 'case', branches: resolved, otherwise: args.at(branches.length), type, span };
}

function resolveMember(ast: AstOf<'member'>, resolver: Resolver): Expr {
  const column = resolveQualifiedColumn(ast, resolver);
  if (column) return column;
  const { name, span } = ast;
  const operand = resolver.resolve(ast.operand);
  // Spark takes any field of NULL for NULL.
  if (operand.type.kind === 'void') return operand;
  if (operand.type.kind !== 'map') return resolveField(operand, name, span);
  return {
    ...buildCall('[]', [operand, { kind: 'literal', type: STRING, value: name }], resolver.scope.semantics),
    span,
  };
}

function resolveByKind(ast: Ast, resolver: Resolver): Expr {
  switch (ast.kind) {
    case 'literal':
      return { ...ast.literal, span: ast.span };
    case 'datetime':
      return resolveDatetime(ast, resolver);
    case 'name':
      return resolveName(ast, resolver);
    case 'member':
      return resolveMember(ast, resolver);
    case 'parameter':
      return resolveParameter(ast, resolver);
    case 'cast':
      return resolveCast(ast, resolver);
    case 'case':
      return resolveCase(ast, resolver);
    case 'call':
      return resolveCall(ast, resolver);
    default:
      throw new AnalysisError('syntax-error', MISPLACED[ast.kind]);
  }
}

export function resolveNode(this: Resolver, ast: Ast): Expr {
  return placedAt(
    () => ast.span,
    () => resolveByKind(ast, this),
  );
}

/** A function that we have never heard of may be the user's own aggregate. */
function mayAggregate(expr: Expr): boolean {
  if (expr.kind !== 'opaque') return expr.kind === 'aggregate';
  return !findFunction(expr.name) && !isSparkFunction(expr.name);
}

function checkGrouped(expr: Expr, keys: ReadonlySet<string>): void {
  if (mayAggregate(expr) || keys.has(exprKey(expr))) return;
  if (expr.kind === 'column') {
    const name = quoteName(expr.name);
    const message = `${name} has many values in a group. Group by it, or put it in an aggregate such as max(${name}).`;
    throw new AnalysisError('ungrouped-column', message, expr.span);
  }
  for (const child of childrenOf(expr)) checkGrouped(child, keys);
}

function resolveText(text: string, scope: Scope, check: (expr: Expr) => Expr): Resolution {
  const warnings: Problem[] = [];
  const resolver: Resolver = { scope, warnings, resolve: resolveNode };
  try {
    const expr = check(resolver.resolve(parseExpression(text)));
    if (scope.placement.kind === 'aggregate') checkGrouped(expr, new Set(scope.placement.groupBy.map(exprKey)));
    return { expr, problems: warnings };
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return { problems: [{ severity: 'error', code: error.code, message: error.message, span: error.span }] };
  }
}

/** Parses, resolves and types an expression. It reports the first error, and does not throw. */
export function resolveExpression(text: string, scope: Scope): Resolution {
  return resolveText(text, scope, (expr) => expr);
}

export function resolveCondition(text: string, scope: Scope): Resolution {
  return resolveText(text, scope, requireCondition);
}
