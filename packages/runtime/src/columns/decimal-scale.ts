import type { DataType } from '@gemline/expr';

/** Every power of ten that a double holds exactly. */
const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** How many digits of a stored number stand after the point. */
export function scaleOf(type: DataType): number {
  return type.kind === 'decimal' ? type.scale : 0;
}

/** NaN beyond the exact powers, so that whatever is computed from it fails its check. */
export function exactPowerOfTen(exponent: number): number {
  return exponent >= 0 && exponent < EXACT_POWERS.length ? EXACT_POWERS[exponent] : NaN;
}
