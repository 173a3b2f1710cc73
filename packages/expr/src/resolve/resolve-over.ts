import { typeMismatch } from '../catalog/typing/signature';
import { AnalysisError } from '../diagnostics/errors';
import { foldConstant } from '../evaluate/fold-constant';
import type { Ast, BoundAst, OrderKeyAst, OverAst } from '../syntax/ast';
import { readsParameter } from '../tree/walk';
import type { Expr, FrameBound, SortKey, WindowSpec } from '../tree/expr';
import { isOrderable } from '../types/schema';
import { typeName } from '../types/type-name';
import { checkFrame } from '../window/check-frame';
import type { Resolver } from './resolver';

/** Spark sorts by the partition keys too. */
function resolveKey(ast: Ast, resolver: Resolver): Expr {
  const key = resolver.resolve(ast);
  if (!isOrderable(key.type)) throw typeMismatch(`Spark cannot sort by ${typeName(key.type)}.`, key);
  return key;
}

export function resolveOrderKeys(keys: readonly OrderKeyAst[], resolver: Resolver): SortKey[] {
  return keys.map(({ value, direction, nulls }) => ({
    expr: resolveKey(value, resolver),
    direction,
    nulls: nulls ?? (direction === 'asc' ? 'first' : 'last'),
  }));
}

function resolveBound(bound: BoundAst, resolver: Resolver): FrameBound {
  if (!('offset' in bound)) return { kind: bound.kind };
  const written = resolver.resolve(bound.offset);
  const offset = !readsParameter(written) && foldConstant(written, resolver.scope.semantics);
  if (offset) return { kind: bound.kind, offset };
  const message = 'An offset must be a constant, such as 3 or INTERVAL 7 DAYS.';
  throw new AnalysisError('window-frame-invalid', message, bound.offset.span);
}

export function resolveOver(over: OverAst, resolver: Resolver): WindowSpec {
  const partitionBy = over.partitionBy.map((key) => resolveKey(key, resolver));
  const orderBy = resolveOrderKeys(over.orderBy, resolver);
  if (!over.frame) return { partitionBy, orderBy };
  const { type, start, end } = over.frame;
  const frame = { type, start: resolveBound(start, resolver), end: resolveBound(end, resolver) };
  const [problem] = checkFrame(frame, orderBy, resolver.scope.semantics);
  if (!problem) return { partitionBy, orderBy, frame };
  throw new AnalysisError(
    problem.code,
    problem.message,
    problem.part === 'order' ? over.span : over.frame[problem.part].span,
  );
}
