import type { DecimalType } from '../types/data-type';

/** As Java's `RoundingMode`s of the same names. */
export type Rounding = 'halfUp' | 'halfEven' | 'floor' | 'ceiling' | 'down';

/** `unscaled` times ten to the minus `scale`. The scale may be negative. */
export interface ExactNumber {
  readonly unscaled: bigint;
  readonly scale: number;
}

const POWERS_OF_TEN = Array.from({ length: 128 }, (_, exponent) => 10n ** BigInt(exponent));

export function powerOfTen(exponent: number): bigint {
  return POWERS_OF_TEN[exponent] ?? 10n ** BigInt(exponent);
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function digitCount(value: bigint): number {
  return magnitudeOf(value).toString().length;
}

export function divideRounded(dividend: bigint, divisor: bigint, rounding: Rounding = 'halfUp'): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n || rounding === 'down') return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const away = isNegative ? quotient - 1n : quotient + 1n;
  if (rounding === 'floor') return isNegative ? away : quotient;
  if (rounding === 'ceiling') return isNegative ? quotient : away;
  const pastHalf = 2n * magnitudeOf(remainder) - magnitudeOf(divisor);
  if (pastHalf === 0n && rounding === 'halfEven') return quotient % 2n === 0n ? quotient : away;
  return pastHalf >= 0n ? away : quotient;
}

/** The same number at another scale. */
export function rescale(unscaled: bigint, from: number, to: number, rounding: Rounding = 'halfUp'): bigint {
  if (to === from) return unscaled;
  return to > from ? unscaled * powerOfTen(to - from) : divideRounded(unscaled, powerOfTen(from - to), rounding);
}

export function fitsDecimal(unscaled: bigint, { precision }: DecimalType): boolean {
  return magnitudeOf(unscaled) < POWERS_OF_TEN[precision];
}

/** Without an exponent, and with every digit of the scale. */
export function formatDecimal(unscaled: bigint, scale: number): string {
  if (scale === 0) return unscaled.toString();
  const digits = String(magnitudeOf(unscaled)).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Reads what Java's `BigDecimal` reads. Mind that the exponent may be huge. */
export function parseExactNumber(text: string): ExactNumber | undefined {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  if (whole + fraction === '') return undefined;
  return { unscaled: BigInt(sign + whole + fraction), scale: fraction.length - Number(exponent) };
}

const LARGEST_EXACT_POWER = 22;
const EXACT_POWERS = POWERS_OF_TEN.slice(0, LARGEST_EXACT_POWER + 1).map(Number);

/** The nearest double. */
export function decimalToDouble(unscaled: bigint, scale: number): number {
  const whole = Number(unscaled);
  const dividesExactly = Number.isSafeInteger(whole) && scale >= 0 && scale <= LARGEST_EXACT_POWER;
  return dividesExactly ? whole / EXACT_POWERS[scale] : Number(`${unscaled}e${-scale}`);
}
