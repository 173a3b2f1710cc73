import { findFunction } from '../catalog/catalog';
import { isSparkFunction } from '../catalog/spark-functions';
import { AnalysisError } from '../errors';
import type { Expr } from '../expr';
import type { Problem, Resolution, Scope } from '../scope';
import { quoteName } from '../syntax/names';
import { parseExpression } from '../syntax/parse-expression';
import { exprKey } from '../tree/expr-key';
import { childrenOf } from '../tree/walk';
import { requireCondition, resolveNode } from './resolve-node';
import type { Resolver } from './resolver';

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
