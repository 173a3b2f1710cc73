import type { FunctionDefinition } from '../catalog/function-definition';
import { AnalysisError } from '../errors';
import type { CallAst } from '../syntax/ast';
import type { Resolver } from './resolver';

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
export function isOverWindow(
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
