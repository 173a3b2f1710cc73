import type { Expr } from './expr';
import { descendantsOf } from './walk';

const CONSTANT_KINDS = new Set<Expr['kind']>(['literal', 'parameter', 'cast', 'call', 'case', 'field', 'opaque']);

/** Whether it reads no row, so that Spark can compute it while it plans. */
export function isConstant(expr: Expr): boolean {
  return descendantsOf(expr).every(({ kind }) => CONSTANT_KINDS.has(kind));
}

/** The job may be given another value for a parameter, so what reads one must not be replaced with today's value. */
export function readsParameter(expr: Expr): boolean {
  return descendantsOf(expr).some(({ kind }) => kind === 'parameter');
}
