import { parseExactNumber, powerOfTen, type ExactNumber } from './decimal';
import { DOUBLE_FORMAT, FLOAT_FORMAT, javaDigits, type BinaryFormat } from './java-digits';

/** Java spells it 3.4028235E38, which is above it, so Spark refuses that spelling as a literal. */
export const MAX_FLOAT = 3.4028234663852886e38;

function formatFloating(value: number, format: BinaryFormat): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const sign = value < 0 ? '-' : '';
  const { digits, exponent } = javaDigits(Math.abs(value), format);
  if (exponent < -3 || exponent >= 7) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${sign}${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}

/** As Java's `Double.toString`. */
export function formatDouble(value: number): string {
  const magnitude = Math.abs(value);
  // In this range Java prints no exponent, and finds the same digits as JavaScript.
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return formatFloating(value, DOUBLE_FORMAT);
}

/** As Java's `Float.toString`. */
export function formatFloat(value: number): string {
  return formatFloating(value, FLOAT_FORMAT);
}

/** As Java's `BigDecimal.valueOf`: the digits that are printed, not the binary fraction. For finite values. */
export function exactOfDouble(value: number): ExactNumber {
  return parseExactNumber(formatDouble(value)) as ExactNumber;
}

/** The float nearest to decimal text. Rounding to a double first can land on a tie that the text is not on. */
export function nearestFloat(text: string): number {
  const double = Number(text);
  const float = Math.fround(double);
  const otherFloat = 2 * double - float;
  const isTie = float !== double && Number.isFinite(float) && Math.fround(otherFloat) === otherFloat;
  const exact = isTie ? parseExactNumber(text) : undefined;
  if (!exact) return float;
  // Any tie between two floats is a whole number of 2^-150.
  const tie = BigInt(double * 2 ** 150) * powerOfTen(Math.max(exact.scale, 0));
  const written = (exact.unscaled << 150n) * powerOfTen(Math.max(-exact.scale, 0));
  if (written === tie) return float;
  return written > tie ? Math.max(float, otherFloat) : Math.min(float, otherFloat);
}

function parseHexadecimal(text: string): number | undefined {
  const match = /^([+-]?)0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent] = match;
  if (whole + fraction === '') return undefined;
  const magnitude = Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -magnitude : magnitude;
}

/** What Java reads as a float or double, and Spark's own spellings of infinity and NaN. The text has no blanks around it. */
export function parseFloating(text: string, kind: 'float' | 'double'): number | undefined {
  const digits = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i.exec(text)?.[1];
  if (digits) return kind === 'float' ? nearestFloat(digits) : Number(digits);
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (/^nan$/i.test(text) || /^[+-]NaN$/.test(text)) return NaN;
  const hexadecimal = parseHexadecimal(text);
  return hexadecimal !== undefined && kind === 'float' ? Math.fround(hexadecimal) : hexadecimal;
}
