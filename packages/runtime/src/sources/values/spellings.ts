import { BOOLEAN, DATE, TIMESTAMP, isIntegral, isNumeric, type DataType } from '@gemline/expr';
import { spellAmountFormat, type AmountFormat } from '@gemline/gems/internal';
import { amountsOf, isPlainAmount, splitAmount } from './amounts';
import { datePatterns, hasDateShape, isIsoDate, isIsoTimestamp } from './date-spellings';
import { NUMBER_SPELLINGS, isNotFinite, isPlainNumber, numberCleaner, plainNumberType } from './number-spellings';

/** A way to read texts as values. Without a format, a cast reads them. */
export interface Spelling {
  readonly type: DataType;
  readonly format?: string;
  /** For numbers, where any text shows one. */
  readonly decimalMark?: '.' | ',';
  /** What stands around the digits, such as a currency symbol. */
  readonly amount?: AmountFormat;
}

/** In a column of numbers or dates these mean "no value". In a column of text, NA may be Namibia. */
const NULL_SPELLING =
  /^(?:|-|n\/?a|<NA>|NaT|null|\(null\)|none|nil|\\N|#(?:N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!))$/i;

/** How MySQL, PostgreSQL and Hive write null, in a column of any type. */
export const DUMPED_NULL = '\\N';

/** The points of 10.200.100.100 do not stand between thousands. */
export function isIpAddress(text: string): boolean {
  return (
    /^\d{1,3}(?:\.\d{1,3}){3}$/.test(text) && text.split('.').every((part) => Number(part) < 256 && !/^0\d/.test(part))
  );
}

export function isNullSpelling(text: string): boolean {
  return text.length < 8 && NULL_SPELLING.test(text);
}

const isBoolean = (text: string): boolean => /^(?:true|false)$/i.test(text);

export function looksLikeNumber(text: string): boolean {
  return isPlainNumber(text) || NUMBER_SPELLINGS.some(({ pattern }) => pattern.test(text));
}

export type ValueKind = 'number' | 'percentage' | 'date' | 'boolean';

/** What a cell holds, in any spelling. Undefined for text, such as a column's name. */
export function valueKind(cell: string): ValueKind | undefined {
  const text = cell.trim();
  if (/^\d+$/.test(text) || looksLikeNumber(text) || isNotFinite(text)) return 'number';
  if (hasDateShape(text)) return 'date';
  if (isBoolean(text)) return 'boolean';
  const amount = splitAmount(text);
  if (!amount || !looksLikeNumber(amount.digits)) return undefined;
  if (amount.after === '%') return 'percentage';
  return isPlainAmount(amount, [text]) ? 'number' : undefined;
}

export function looksLikeValue(cell: string): boolean {
  return valueKind(cell) !== undefined;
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

/** The ways to read numbers that have a unit, or a sign that a cast does not know. */
export function amountSpellings(texts: readonly string[]): Spelling[] {
  const amounts = amountsOf(texts);
  if (!amounts) return [];
  const bare = numberSpellings(amounts.digits);
  // Where a dollar, a pound or a yen stands in front, a comma is no decimal mark.
  const hasPoint = /^(?:US)?[$£¥₹]$/.test(amounts.marks.before ?? '') && bare[0]?.format === '1,234.5';
  return (hasPoint ? bare.slice(0, 1) : bare).flatMap(({ format: digits = '1,234.5', decimalMark }) => {
    const amount = { ...amounts.marks, digits };
    const type = plainNumberType(texts.map(numberCleaner(amount)));
    return type ? [{ type, format: spellAmountFormat(amount), decimalMark, amount }] : [];
  });
}

/** Every way to read all of these distinct texts. More than one is an ambiguity. */
export function spellingsOf(texts: readonly string[]): Spelling[] {
  if (texts.length === 0 || texts.every(isIpAddress)) return [];
  if (texts.every(isBoolean)) return [{ type: BOOLEAN }];
  if (texts.every(isIsoDate)) return [{ type: DATE }];
  if (texts.every(isIsoTimestamp)) return [{ type: TIMESTAMP }];
  const numbers = numberSpellings(texts);
  if (numbers.length > 0) return numbers;
  const amounts = amountSpellings(texts).filter(({ amount }) => amount && isPlainAmount(amount, texts));
  return amounts.length > 0 ? amounts : datePatterns(texts);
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
