import { BIGINT, DOUBLE, INT, MAX_PRECISION, decimalType, type DataType } from '@gemline/expr';
import { NUMBER_FORMATS, groupPattern, type NumberFormat } from '@gemline/gems';

/** No leading zeros, which mark an identifier, and no plus before many digits, which marks a phone number. */
const PLAIN = /^(?:-|\+(?!\d{7}))?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;
const NOT_FINITE = /^(?:nan|[+-]?inf(?:inity)?)$/i;

export function isPlainNumber(text: string): boolean {
  return PLAIN.test(text);
}

function survivesAsDouble(text: string): boolean {
  if (text.length <= 16 || String(Number(text)) === text) return true;
  const digits = text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  const kept = Math.abs(Number(text)).toExponential(Math.min(Math.max(digits.length - 1, 0), 16));
  return digits === '' || kept.replace(/\.|e.*/g, '') === digits;
}

function wholeType(texts: readonly string[]): DataType | undefined {
  const long = texts.filter(({ length }) => length > 9).map((text) => (text.length > 40 ? 10n ** 40n : BigInt(text)));
  const fits = (bits: number): boolean => long.every((value) => BigInt.asIntN(bits, value) === value);
  if (fits(32)) return INT;
  if (fits(64)) return BIGINT;
  return long.every((value) => (value < 0n ? -value : value) < 10n ** 38n) ? decimalType(MAX_PRECISION, 0) : undefined;
}

/** The type that Spark would infer, except that a decimal keeps digits that a double would lose. */
export function plainNumberType(texts: readonly string[]): DataType | undefined {
  if (!texts.every((text) => PLAIN.test(text) || NOT_FINITE.test(text)) || !texts.some(isPlainNumber)) return undefined;
  if (texts.every((text) => /^[+-]?\d+$/.test(text))) return wholeType(texts);
  if (texts.some((text) => /[a-z]/i.test(text)) || texts.every(survivesAsDouble)) return DOUBLE;
  let [whole, scale] = [0, 0];
  for (const text of texts) {
    const [before, after = ''] = text.replace(/^[+-]/, '').split('.');
    [whole, scale] = [Math.max(whole, before.length), Math.max(scale, after.length)];
  }
  return whole + scale <= MAX_PRECISION ? decimalType(MAX_PRECISION, scale) : DOUBLE;
}

/** Rewrites a number as Spark reads it, just as the exported job does. */
export function numberCleaner(format: NumberFormat): (text: string) => string {
  const groups = new RegExp(groupPattern(format), 'g');
  return (text) => text.replace(groups, '').replaceAll(format.decimalMark, '.');
}

export const NUMBER_SPELLINGS = [...NUMBER_FORMATS].map(([name, format]) => ({
  name,
  decimalMark: format.decimalMark,
  clean: numberCleaner(format),
  pattern: new RegExp(
    `^[+-]?(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:${format.groupMark}\\d{3})+)(?:[${format.decimalMark}]\\d+)?(?:[eE][+-]?\\d{1,3})?$`,
  ),
}));
