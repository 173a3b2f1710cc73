import type { AmountFormat } from '@gemline/gems/internal';

/** What stands around the digits of a number. */
export type AmountMarks = Omit<AmountFormat, 'digits'>;

/** Not every ISO 4217 code, since some are words too, such as TOP and ALL. */
const CURRENCY_CODES =
  'USD EUR GBP CHF JPY CNY RMB INR CAD AUD NZD HKD SGD KRW SEK NOK DKK PLN CZK HUF RON RUB UAH BRL MXN ZAR AED ILS';
const CURRENCY = `(?:[A-Z]{0,3}\\p{Sc}|${CURRENCY_CODES.replaceAll(' ', '|')}|[kK]r\\.?|Fr\\.|Rs\\.?|zł|Kč)`;
const IS_CURRENCY = new RegExp(`^${CURRENCY}$`, 'u');
const SPACES = '[ \\u00A0\\u202F]*';
const AMOUNT = new RegExp(
  `^(?<lead>[-+−–(]?)(?:${SPACES}(?<before>${CURRENCY})${SPACES}(?<inner>[-+−–(]?))?` +
    `(?<digits>\\.?\\d(?:[\\d.,'’ \\u00A0\\u202F]*\\d)?(?:[eE][-+−]?\\d+)?)(?<close>[-+−–)]?)` +
    `(?:${SPACES}(?<after>%|${CURRENCY}|°?[\\p{L}/²³]{1,5})(?<end>[-+−–)]?))?$`,
  'u',
);
const LONGEST_AMOUNT = 60;

/** Takes apart a text such as $12, 12 kg, 5%, (7.25), 7.25- or −7.25. `digits` is the number without its sign. */
export function splitAmount(text: string): AmountFormat | undefined {
  const parts = text.length <= LONGEST_AMOUNT ? AMOUNT.exec(text)?.groups : undefined;
  if (!parts) return undefined;
  const { lead, before, inner = '', digits, close, after, end = '' } = parts;
  const [front, back] = [lead + inner, close + end];
  const hasParentheses = front === '(' && back === ')';
  if (!hasParentheses && ((front + back).length > 1 || /[()]/.test(front + back))) return undefined;
  return {
    digits: digits.replace('−', '-'),
    before,
    after,
    hasParentheses,
    hasTrailingSign: back !== '' && !hasParentheses,
    hasUnicodeMinus: /[−–]/.test(text),
  };
}

/** The marks of a column in which every text is a number, some have marks, and no two have different units. */
export function amountsOf(texts: readonly string[]): { marks: AmountMarks; digits: string[] } | undefined {
  // A long column of postcodes is not worth taking apart.
  if (texts.every((text) => /^[\d.,]+$/.test(text))) return undefined;
  const amounts: AmountFormat[] = [];
  for (const text of texts) {
    const amount = splitAmount(text);
    if (!amount || /^0\d/.test(amount.digits)) return undefined;
    amounts.push(amount);
  }
  const units = new Set(amounts.flatMap(({ before, after }) => [before, after]).filter(Boolean));
  const [unit] = units;
  const has = (mark: keyof AmountMarks): boolean => amounts.some((amount) => amount[mark]);
  const isPercent = unit === '%';
  // Among percentages, a bare 12 may be 12% or 1200%.
  const isUnclear = isPercent && amounts.some(({ after, digits }) => !after && /[1-9]/.test(digits));
  const marks: AmountMarks = {
    before: has('before') ? unit : undefined,
    after: has('after') && !isPercent ? unit : undefined,
    isPercent,
    hasParentheses: has('hasParentheses'),
    hasTrailingSign: has('hasTrailingSign'),
    hasUnicodeMinus: has('hasUnicodeMinus'),
  };
  if (units.size > 1 || isUnclear || !Object.values(marks).some(Boolean)) return undefined;
  return { marks, digits: amounts.map(({ digits }) => digits) };
}

export function hasCurrency({ before, after }: AmountMarks): boolean {
  return IS_CURRENCY.test(before ?? after ?? '');
}

/** Whether the marks can mean only one thing. A footnote (1), a grade 2-, an age 65+ and a seat 12A are no amounts. */
export function isPlainAmount(marks: AmountMarks, texts: readonly string[]): boolean {
  if (marks.isPercent || (marks.after && !hasCurrency(marks))) return false;
  if (marks.hasTrailingSign && !texts.some((text) => /\d\D*[-−–]\D*$/.test(text))) return false;
  if (hasCurrency(marks) || !(marks.hasParentheses || marks.hasTrailingSign)) return true;
  // A table of statistics has a whole column of standard errors in parentheses.
  const isAllEnclosed = texts.length > 1 && texts.every((text) => text.startsWith('('));
  return !isAllEnclosed && texts.some((text) => /\d[.,]\d/.test(text));
}

/** The marks in words, such as "a currency symbol and parentheses for negative amounts". Empty for a plain number. */
export function describeMarks(marks: AmountMarks): string {
  const isPercent = marks.isPercent || marks.after === '%';
  const words = [
    hasCurrency(marks) ? 'a currency symbol' : isPercent ? 'a percent sign' : marks.after && 'a unit or a symbol',
    marks.hasParentheses && 'parentheses, which mark a negative amount in accounting',
    marks.hasTrailingSign && 'a minus or plus sign after the digits',
    marks.hasUnicodeMinus && 'a typographic minus sign',
  ];
  return words.filter(Boolean).join(' and ');
}
