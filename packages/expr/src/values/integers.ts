import type { DataType } from '../types/data-type';

export const MAX_INT = 2 ** 31 - 1;
export const MAX_BIGINT = 2n ** 63n - 1n;
export const MIN_BIGINT = -(2n ** 63n);

/** The width of a type that is stored as a whole number. */
export function integerBits({ kind }: DataType): number {
  if (kind === 'tinyint') return 8;
  if (kind === 'smallint') return 16;
  return kind === 'int' || kind === 'yearMonthInterval' || kind === 'date' ? 32 : 64;
}

/** A whole number as a value of the type, or undefined when it does not fit. */
export function integerValue(whole: bigint, type: DataType): number | bigint | undefined {
  const bits = integerBits(type);
  if (BigInt.asIntN(bits, whole) !== whole) return undefined;
  return bits === 64 ? whole : Number(whole);
}

/** As Java's cast from a double to a long, which never fails. */
export function saturateToBigint(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? MAX_BIGINT : MIN_BIGINT;
  return BigInt(Math.trunc(value));
}
