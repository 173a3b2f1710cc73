import { BIGINT, decimalType, DOUBLE, INT, MAX_PRECISION, type DataType } from '@gemline/expr';
import { amountRewrites, NUMBER_FORMATS, type AmountFormat } from '@gemline/gems/internal';

/** No leading zeros, which mark an identifier, and no plus before many digits, which marks a phone number. */
const PLAIN = /^(?:-|\+(?!\d{7}))?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;
const NOT_FINITE = /^(?:nan|[+-]?inf(?:inity)?)$/i;

export function isPlainNumber(text: string): boolean {
  return PLAIN.test(text);
}

export function isNotFinite(text: string): boolean {
  return NOT_FINITE.test(text);
}

function survivesAsDouble(text: string): boolean {
  if (text.length <= 15 || String(Number(text)) === text) return true;
  const digits = text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  const kept = Math.abs(Number(text)).toExponential(Math.min(Math.max(digits.length - 1, 0), 16));
  return digits === '' || kept.replace(/\.|e.*/g, '') === digits;
}

/** A whole number, such as an identifier, that a double would turn into another. */
export function losesDigits(text: string): boolean {
  return text.length > 15 && /^[+-]?\d+(?:\.0+)?$/.test(text) && !survivesAsDouble(text);
}

/** From 12 digits on, a spreadsheet shows and saves a number as 9.04124E+16. Gives one such among whole ones of that length. */
export function roundedIdentifier(texts: readonly string[]): string | undefined {
  const isRounded = (text: string): boolean => /^[1-9](?:[.,]\d{1,5})?E\+(?:1[1-9]|[2-9]\d)$/.test(text);
  const isWhole = (text: string): boolean => /^\d{12,}$/.test(text);
  return texts.every((text) => isWhole(text) || isRounded(text)) && texts.some(isWhole)
    ? texts.find(isRounded)
    : undefined;
}

function wholeType(texts: readonly string[]): DataType | undefined {
  const long = texts.filter(({ length }) => length > 9).map((text) => (text.length > 40 ? 10n ** 40n : BigInt(text)));
  const fits = (bits: number): boolean => long.every((value) => BigInt.asIntN(bits, value) === value);
  if (fits(32)) return INT;
  if (fits(64)) return BIGINT;
  return long.every((value) => (value < 0n ? -value : value) < 10n ** 38n) ? decimalType(MAX_PRECISION, 0) : undefined;
}

/**
 * The type that Spark would infer, except that a decimal keeps digits that a double would lose. Undefined where no type
 * keeps every whole number.
 */
export function plainNumberType(texts: readonly string[]): DataType | undefined {
  if (!texts.every((text) => PLAIN.test(text) || NOT_FINITE.test(text)) || !texts.some(isPlainNumber)) return undefined;
  if (texts.every((text) => /^[+-]?\d+$/.test(text))) return wholeType(texts);
  const inexact = texts.some(losesDigits) || roundedIdentifier(texts) ? undefined : DOUBLE;
  if (texts.some((text) => /[a-z]/i.test(text))) return inexact;
  if (texts.every(survivesAsDouble)) return DOUBLE;
  let [whole, scale] = [0, 0];
  for (const text of texts) {
    const [before, after = ''] = text.replace(/^[+-]/, '').split('.');
    [whole, scale] = [Math.max(whole, before.length), Math.max(scale, after.length)];
  }
  return whole + scale <= MAX_PRECISION ? decimalType(MAX_PRECISION, scale) : inexact;
}

/** Rewrites a number as Spark reads it, just as the exported job does. */
export function numberCleaner(format: AmountFormat): (text: string) => string {
  const steps = amountRewrites(format).map(
    ([pattern, replacement]) => [new RegExp(pattern, 'g'), replacement] as const,
  );
  const hasComma = NUMBER_FORMATS.get(format.digits)?.decimalMark === ',';
  return (written) => {
    const text = steps.reduce((rest, [pattern, replacement]) => rest.replace(pattern, replacement), written);
    return hasComma ? text.replaceAll(',', '.') : text;
  };
}

export const NUMBER_SPELLINGS = [...NUMBER_FORMATS].map(([name, format]) => ({
  name,
  decimalMark: format.decimalMark,
  clean: numberCleaner({ digits: name }),
  pattern: new RegExp(
    `^[+-]?(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:${format.groupMark}\\d{3})+)(?:[${format.decimalMark}]\\d+)?(?:[eE][+-]?\\d{1,3})?$`,
  ),
}));
