import { ValueError } from '../diagnostics/errors';

export const MICROS_PER_MILLI = 1000n;
export const MICROS_PER_SECOND = 1_000_000n;
export const MICROS_PER_MINUTE = 60n * MICROS_PER_SECOND;
export const MICROS_PER_HOUR = 60n * MICROS_PER_MINUTE;
export const MICROS_PER_DAY = 24n * MICROS_PER_HOUR;
export const SECONDS_PER_DAY = 86_400;

/** For a positive divisor. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return (dividend < 0n ? dividend - divisor + 1n : dividend) / divisor;
}

export function fitsMicros(micros: bigint): boolean {
  return BigInt.asIntN(64, micros) === micros;
}

/** Timestamps and day-time intervals are 64-bit counts of microseconds. */
export function checkedMicros(micros: bigint): bigint {
  if (fitsMicros(micros)) return micros;
  throw new ValueError('datetime-overflow', 'The result is outside the range of a timestamp or a day-time interval.');
}

/** Dates and year-month intervals are 32-bit counts of days and months. */
export function checkedCount(count: number): number {
  if ((count | 0) === count) return count | 0;
  throw new ValueError('datetime-overflow', 'The result is outside the range of a date or a year-month interval.');
}

/** The digits after a second's decimal point, cut to microseconds. */
export function fractionMicros(digits: string): number {
  return Number(digits.slice(0, 6).padEnd(6, '0'));
}
