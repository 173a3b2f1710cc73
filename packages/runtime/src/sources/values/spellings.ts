import { BOOLEAN, DATE, TIMESTAMP, isIntegral, isNumeric, type DataType } from '@gemline/expr';
import { datePatterns, hasDateShape, isIsoDate, isIsoTimestamp } from './date-spellings';
import { NUMBER_SPELLINGS, isPlainNumber, plainNumberType } from './number-spellings';

/** A way to read texts as values. Without a format, a cast reads them. */
export interface Spelling {
  readonly type: DataType;
  readonly format?: string;
  /** For numbers, where any text shows one. */
  readonly decimalMark?: '.' | ',';
}

const isBoolean = (text: string): boolean => /^(?:true|false)$/i.test(text);

export function looksLikeNumber(text: string): boolean {
  return isPlainNumber(text) || NUMBER_SPELLINGS.some(({ pattern }) => pattern.test(text));
}

/** A number, a date or a boolean, in any spelling: not a column's name. */
export function looksLikeValue(cell: string): boolean {
  const text = cell.trim();
  return /^\d+$/.test(text) || looksLikeNumber(text) || hasDateShape(text) || isBoolean(text);
}

function numberSpellings(texts: readonly string[]): Spelling[] {
  const plain = plainNumberType(texts);
  if (plain && isIntegral(plain)) return [{ type: plain }];
  const found: Spelling[] = plain ? [{ type: plain, decimalMark: '.' }] : [];
  for (const { name, decimalMark, pattern, clean } of NUMBER_SPELLINGS) {
    // Formats with one decimal mark agree on every text that fits them both.
    if (found.some((other) => other.decimalMark === decimalMark) || !texts.every((text) => pattern.test(text)))
      continue;
    const type = plainNumberType(texts.map(clean));
    if (type) found.push({ type, format: name, decimalMark });
  }
  return found.every(({ format }) => format === undefined) || texts.some((text) => /[.,]/.test(text))
    ? found
    : found.slice(0, 1);
}

/** Every way to read all of these distinct texts. More than one is an ambiguity. */
export function spellingsOf(texts: readonly string[]): Spelling[] {
  if (texts.length === 0) return [];
  if (texts.every(isBoolean)) return [{ type: BOOLEAN }];
  if (texts.every(isIsoDate)) return [{ type: DATE }];
  if (texts.every(isIsoTimestamp)) return [{ type: TIMESTAMP }];
  const numbers = numberSpellings(texts);
  return numbers.length > 0 ? numbers : datePatterns(texts);
}

/** Whether Spark's reader gives for this text what a cast gives. The two differ on 1,000, yes, inf and padding. */
export function readerAgrees(type: DataType): (text: string) => boolean {
  if (type.kind === 'string') return () => true;
  if (type.kind === 'boolean') return isBoolean;
  if (type.kind === 'date') return isIsoDate;
  if (type.kind === 'timestamp') return isIsoTimestamp;
  if (type.kind === 'timestamp_ntz') return (text) => isIsoTimestamp(text) && !/[Z+]|UTC|:.*-/.test(text);
  if (isIntegral(type)) return (text) => /^[+-]?\d+$/.test(text);
  if (type.kind === 'decimal') return isPlainNumber;
  return (text) => isNumeric(type) && (isPlainNumber(text) || /^(?:NaN|-?Infinity)$/.test(text));
}
