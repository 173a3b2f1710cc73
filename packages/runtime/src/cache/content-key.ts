import { descendantsOf, mainName, type Expr } from '@gemline/expr/internal';
import type { Environment } from '../kernels/define/kernel';

/** JSON would fail on a bigint, and would confuse -0.0 with 0.0 and NaN with null. Spacing changes no result. */
function keepDistinct(name: string, value: unknown): unknown {
  if (name === 'span') return undefined;
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (Object.is(value, -0)) return { number: '-0' };
  return typeof value === 'number' && !Number.isFinite(value) ? { number: String(value) } : value;
}

/** Equal for two computations that are described alike and whose expressions see the same zone and clock. */
export function contentKey(
  description: readonly unknown[],
  exprs: readonly Expr[],
  { now, ...semantics }: Environment,
): string {
  return JSON.stringify([description, semantics, exprs.some(readsClock) ? now : null], keepDistinct);
}

const CLOCK_FUNCTIONS = new Set(['current_date', 'current_timestamp', 'localtimestamp']);

export function readsClock(expr: Expr): boolean {
  return descendantsOf(expr).some((node) => {
    if (node.kind !== 'call') return false;
    const name = mainName(node);
    return CLOCK_FUNCTIONS.has(name) || (name === 'unix_timestamp' && node.args.length === 0);
  });
}
