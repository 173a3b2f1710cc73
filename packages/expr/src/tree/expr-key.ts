import type { Expr } from './expr';

function spellPart(name: string, part: unknown): unknown {
  if (name === 'span') return undefined;
  if (typeof part === 'bigint') return `${part}n`;
  // JSON would spell NaN and the infinities as null, and -0 as 0.
  if (typeof part === 'number') return Object.is(part, -0) ? '-0' : String(part);
  if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
  return Object.fromEntries(Object.entries(part).sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** Equal for expressions that compute the same thing in the same way, wherever they were written. */
export function exprKey(expr: Expr): string {
  return JSON.stringify(expr, spellPart);
}
