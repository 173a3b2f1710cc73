import type { ReadOptions } from '../formats/read-options';
import type { ColumnReading } from '../formats/source-facts';
import { NUMBER_FORMATS, groupPattern, type NumberFormat } from './value-formats';

/**
 * A number's `format` is an example: one of `NUMBER_FORMATS`, with what may stand around it, as in `($1,234.5)`,
 * `1.234,5- €` or `1,234.5%`.
 */
export interface AmountFormat {
  /** The name of one of `NUMBER_FORMATS`. */
  readonly digits: string;
  /** A currency symbol or a unit, which is dropped. */
  readonly before?: string;
  readonly after?: string;
  /** 12% is 0.12. To keep the 12, `after` is the sign, which a format spells in quotes. */
  readonly isPercent?: boolean;
  /** The ways to write a negative number, besides a hyphen in front. */
  readonly hasParentheses?: boolean;
  readonly hasTrailingSign?: boolean;
  readonly hasUnicodeMinus?: boolean;
}

export function spellAmountFormat(format: AmountFormat): string {
  const { digits, before = '', after, isPercent, hasParentheses, hasTrailingSign, hasUnicodeMinus } = format;
  const unit = isPercent ? '%' : after === '%' ? "'%'" : after ? ` ${after}` : '';
  const start = `${hasUnicodeMinus ? '−' : ''}${before}${/\p{L}$/u.test(before) ? ' ' : ''}`;
  const text = `${start}${digits}${hasTrailingSign ? '-' : ''}${unit}`;
  return hasParentheses ? `(${text})` : text;
}

/** Undefined for a text that is no format of numbers. */
export function parseAmountFormat(format: string): AmountFormat | undefined {
  const hasParentheses = /^\(.*\)$/.test(format);
  const parts = /^(−)?([^\d()-]*)(1.234.5)(-)?([^\d()-]*)$/.exec(hasParentheses ? format.slice(1, -1) : format);
  if (!parts || !NUMBER_FORMATS.has(parts[3])) return undefined;
  const [, minus, before, digits, trailing, after] = parts;
  const isPercent = after.trim() === '%';
  return {
    digits,
    before: before.trim() || undefined,
    after: isPercent ? undefined : after.trim().replace("'%'", '%') || undefined,
    isPercent,
    hasParentheses,
    hasTrailingSign: trailing !== undefined,
    hasUnicodeMinus: minus !== undefined,
  };
}

/** The pattern and the replacement mean the same in Java and in JavaScript. */
export type Rewrite = readonly [pattern: string, replacement: string];

const SPACES = '[ \\u00A0\\u202F]*';
const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * The steps that leave digits and a decimal mark that a cast can read. Each takes a sign or a unit only at its own
 * place, so that a value in another spelling, such as another currency, fails the job.
 */
export function amountRewrites(format: AmountFormat): Rewrite[] {
  const { digits, before, after, isPercent, hasParentheses, hasTrailingSign, hasUnicodeMinus } = format;
  const steps: (Rewrite | false | undefined | '')[] = [
    hasUnicodeMinus && ['[\\u2212\\u2013]', '-'],
    before && [`^([-+(]?)${SPACES}${literally(before)}${SPACES}`, '$1'],
    after && [`${SPACES}${literally(after)}([-+)]?)$`, '$1'],
    // An exponent moves the point without the rounding error of a division.
    isPercent && [`${SPACES}%([-+)]?)$`, 'E-2$1'],
    hasParentheses && ['^\\((.+)\\)$', '-$1'],
    hasTrailingSign && ['^(.+?) ?([-+])$', '$2$1'],
    [groupPattern(NUMBER_FORMATS.get(digits) as NumberFormat), ''],
  ];
  return steps.filter((step) => typeof step === 'object');
}

/** Spark reads the years of `yy` as 2000 to 2099. */
export const SPARK_FIRST_YEAR = 2000;

export function hasTwoDigitYear(pattern: string): boolean {
  return /(?<!y)yy(?!y)/.test(pattern);
}

/**
 * A date's `format` may name the first of the hundred years that `yy` stands for, as in `d/M/yy from 1930`. That is no
 * valid pattern of Spark's. It takes no zone, because the century is settled on the wall clock.
 */
export function splitDateFormat(format: string): { readonly pattern: string; readonly firstYear?: number } {
  const [, pattern, year] = /^([^VzOXxZ]+) from (19\d\d|2000)$/.exec(format) ?? [];
  return pattern && hasTwoDigitYear(pattern) ? { pattern, firstYear: Number(year) } : { pattern: format };
}

/** Once null has a spelling, Spark reads two quotes in CSV as an empty text. That is no number or date, so there it stays null. */
export function withEmptyAsNull<Column extends Pick<ColumnReading, 'type' | 'nullValues'>>(
  column: Column,
  { nullValue }: ReadOptions,
): Column {
  const { type, nullValues = [] } = column;
  return !nullValue || type.kind === 'string' || nullValues.includes('')
    ? column
    : { ...column, nullValues: [...nullValues, ''] };
}
