import type { Expr } from '../expr';
import { descendantsOf } from './walk';

/** The job may be given another value for a parameter, so what reads one must not be replaced with today's value. */
export function readsParameter(expr: Expr): boolean {
  return descendantsOf(expr).some(({ kind }) => kind === 'parameter');
}
