import { isAnsiInterval, unitSize, type AnsiIntervalType } from '../datetime/intervals/interval-units';
import { floorDivide, MICROS_PER_SECOND } from '../datetime/micros';
import { UnsupportedError } from '../diagnostics/errors';
import { decimalType, DOUBLE, isFloating, isIntegral, type DataType, type DecimalType } from '../types/data-type';
import { MAX_PRECISION } from '../types/decimal-types';
import { decimalToDouble, digitCount, fitsDecimal, rescale, type ExactNumber } from '../values/decimal';
import { exactOfDouble, nearestFloat } from '../values/floating';
import { integerValue, MAX_BIGINT, MIN_BIGINT, saturateToBigint } from '../values/integers';
import type { Value } from '../values/value';

/** Converts a value that is not null. Gives undefined where Spark's cast fails. */
export type Conversion = (value: never) => Value | undefined;

const MICROS_SCALE = 6;
const LONG_DIGITS = 18;

/** Rounds half up. Undefined when the whole part does not fit. */
export function toDecimal({ unscaled, scale }: ExactNumber, to: DecimalType): bigint | undefined {
  // An exponent such as 1e999999999 must not be multiplied out.
  if (unscaled === 0n) return 0n;
  if (-scale > MAX_PRECISION) return undefined;
  if (scale > 2 * MAX_PRECISION && scale - digitCount(unscaled) > to.scale) return 0n;
  const result = rescale(unscaled, scale, to.scale);
  return fitsDecimal(result, to) ? result : undefined;
}

function floatingToInteger(value: number, to: DataType): Value | undefined {
  // The largest bigint rounds up to 2^63 as a double, so Spark lets that through.
  return Math.abs(value) <= 2 ** 63 ? integerValue(saturateToBigint(value), to) : undefined;
}

function floatingConversion(to: DataType): Conversion {
  switch (to.kind) {
    case 'boolean':
      return (value: number) => value !== 0;
    case 'float':
      return Math.fround;
    case 'double':
      return (value: number) => value;
    case 'decimal':
      return (value: number) => (Number.isFinite(value) ? toDecimal(exactOfDouble(value), to) : null);
    case 'timestamp':
      return (seconds: number) => floatingToInteger(seconds * Number(MICROS_PER_SECOND), to);
    default:
      return (value: number) => floatingToInteger(value, to);
  }
}

function saturate(whole: bigint): bigint {
  if (whole > MAX_BIGINT) return MAX_BIGINT;
  return whole < MIN_BIGINT ? MIN_BIGINT : whole;
}

/** Spark lets it wrap around, to one value in generated code and to another in its interpreter. */
function beyondTimestamps(): never {
  throw new UnsupportedError(
    'This decimal is beyond the range of timestamps, and Spark would make an arbitrary one of it.',
  );
}

/** From a boolean, an integer or a decimal. */
function exactConversion(from: DataType, to: DataType): Conversion {
  type Exact = boolean | number | bigint;
  const scale = from.kind === 'decimal' ? from.scale : 0;
  if (isAnsiInterval(to)) {
    return (value: Exact) => integerValue(rescale(BigInt(value) * unitSize(to.end), scale, 0), to);
  }
  // Spark takes a decimal that is too wide for a long through a double, so 99.99999999999999999 gives 100.
  if (from.kind === 'decimal' && from.precision > LONG_DIGITS && isIntegral(to) && to.kind !== 'bigint') {
    return (value: bigint) => floatingToInteger(decimalToDouble(value, scale), to);
  }
  switch (to.kind) {
    case 'boolean':
      return (value: Exact) => Number(value) !== 0;
    case 'float':
      return (value: Exact) => nearestFloat(`${BigInt(value)}e-${scale}`);
    case 'double':
      return scale === 0 ? Number : (value: bigint) => decimalToDouble(value, scale);
    case 'decimal':
      return (value: Exact) => toDecimal({ unscaled: BigInt(value), scale }, to);
    case 'timestamp':
      // In Spark an integer stops at the end of time.
      return from.kind === 'decimal'
        ? (seconds: bigint) => integerValue(rescale(seconds, scale, MICROS_SCALE, 'down'), to) ?? beyondTimestamps()
        : (seconds: Exact) => saturate(BigInt(seconds) * MICROS_PER_SECOND);
    default:
      return (value: Exact) => integerValue(rescale(BigInt(value), scale, 0, 'down'), to);
  }
}

export function numberConversion(from: DataType, to: DataType): Conversion {
  return isFloating(from) ? floatingConversion(to) : exactConversion(from, to);
}

/** To its seconds since 1970. */
export function timestampToNumber(to: DataType): Conversion {
  if (to.kind === 'decimal') return (micros: bigint) => toDecimal({ unscaled: micros, scale: MICROS_SCALE }, to);
  if (!isFloating(to)) return (micros: bigint) => integerValue(floorDivide(micros, MICROS_PER_SECOND), to);
  const convert = numberConversion(DOUBLE, to);
  return (micros: bigint) => convert((Number(micros) / Number(MICROS_PER_SECOND)) as never);
}

/** To a count of its last unit. Only seconds keep a fraction. */
export function intervalToNumber(from: AnsiIntervalType, to: DataType): Conversion {
  const [scale, unit] = from.end === 'second' ? [MICROS_SCALE, 1n] : [0, unitSize(from.end)];
  const convert = exactConversion(decimalType(MAX_PRECISION, scale), to);
  return (value: number | bigint) => convert((BigInt(value) / unit) as never);
}
