import { formatValue, isNumeric, typeName } from '@gemline/expr';
import { snakeCase } from '@gemline/gems';
import { spellAmountFormat, type Choice, type SourceIssue } from '@gemline/gems/internal';
import { quoted } from '../errors';
import { amountsOf, describeMarks, hasCurrency, splitAmount } from './amounts';
import { textParser, type Conversion } from './convert-column';
import { hasDateShape } from './date-spellings';
import { losesDigits, plainNumberType, roundedIdentifier } from './number-spellings';
import { amountSpellings, isIpAddress, looksLikeNumber, spellingsOf, valueKind, type Spelling } from './spellings';

const TEXTS_TRIED = 1000;
const MOST_NULL_VALUES = 5;

/** Leading zeros and country codes mark identifiers, which are meant to stay text. */
const IDENTIFIER = /^(?:0|\+\d{6})\d+$/;

export const KEEP_AS_TEXT: Choice = {
  label: 'Keep it as text',
  column: { type: 'string', format: undefined, nullValues: undefined },
};

/** Where a text first stands, such as "line 4". */
export type PlaceOf = (text: string) => string;

/** How a column's texts are trimmed, and which are null. */
export type Cleaning = Pick<Conversion, 'trim' | 'nullValues'>;

function firstMarked(texts: readonly string[]): { text: string; marks: string } | undefined {
  for (const text of texts) {
    const marks = describeMarks(splitAmount(text) ?? {});
    if (marks) return { text, marks };
  }
  return undefined;
}

/** A fix that shows what it makes of an example. */
export function readingChoice(example: string, { type, format }: Spelling, cleaning: Cleaning): Choice {
  const value = textParser({ name: '', type, format }, 'UTC')(example) ?? null;
  const label = `${quoted(example)} is ${formatValue(value, type, 'UTC')}`;
  return { label, column: { type: typeName(type), format, ...cleaning } };
}

function mixedValues(
  name: string,
  texts: readonly string[],
  kind: 'numbers' | 'dates',
  cleaning: Cleaning,
  placeOf: PlaceOf,
): SourceIssue | undefined {
  const fits =
    kind === 'numbers'
      ? (text: string): boolean => valueKind(text) === 'number' && !IDENTIFIER.test(text)
      : hasDateShape;
  const tried = texts.slice(0, TEXTS_TRIED);
  if (tried.filter(fits).length < tried.length / 2) return undefined;
  const odd = texts.filter((text) => !fits(text));
  if (kind === 'numbers' && odd.some((text) => IDENTIFIER.test(text))) return undefined;

  const issue = { severity: 'warning', code: 'mixed-values', choices: [KEEP_AS_TEXT] } as const;
  if (odd.length === 0) {
    const examples = tried.slice(0, 3).map(quoted).join(', ');
    return {
      ...issue,
      message: `${name} is read as text: it looks like ${kind}, such as ${examples}, but no one spelling fits them all.`,
    };
  }
  const marked = kind === 'numbers' ? firstMarked([odd[0], ...tried]) : undefined;
  const marks = marked ? ` Its numbers have ${marked.marks}, as in ${quoted(marked.text)}.` : '';
  const message = `${name} is read as text: it mostly holds ${kind}, but ${placeOf(odd[0])} has ${quoted(odd[0])}.${marks}`;
  // An amount in another spelling is a value, which no fix may turn into null.
  const mayBeNulls = odd.length <= MOST_NULL_VALUES && !odd.some((text) => describeMarks(splitAmount(text) ?? {}));
  const [spelling, other] = mayBeNulls ? spellingsOf(texts.filter(fits)) : [];
  if (!spelling || other) return { ...issue, message };
  const type = typeName(spelling.type);
  const label = `Read it as ${type}, with null for ${odd.map(quoted).join(', ')}`;
  return {
    ...issue,
    message,
    choices: [
      {
        label,
        column: { type, format: spelling.format, ...cleaning, nullValues: [...(cleaning.nullValues ?? []), ...odd] },
      },
      KEEP_AS_TEXT,
    ],
  };
}

/** Numbers in quotes, as JSON files often have them. Spark takes them for text, and so do we. */
function quotedNumbers(name: string, texts: readonly string[], cleaning: Cleaning): SourceIssue | undefined {
  const [spelling, other] = spellingsOf(texts);
  if (!spelling || other || !isNumeric(spelling.type)) return undefined;
  const type = typeName(spelling.type);
  const marked = spelling.amount && firstMarked(texts);
  const message = `${name} is read as text, because the file stores its numbers as text, such as ${quoted(marked?.text ?? texts[0])}${marked ? `, with ${marked.marks}` : ''}.`;
  const choices = [{ label: `Read it as ${type}`, column: { type, format: spelling.format, ...cleaning } }];
  return { severity: 'info', code: 'mixed-values', message, choices };
}

/** Long whole numbers among others that only a double can hold. */
function longIdentifiers(
  name: string,
  texts: readonly string[],
  cleaning: Cleaning,
  placeOf: PlaceOf,
): SourceIssue | undefined {
  if (!texts.every((text) => valueKind(text) === 'number')) return undefined;
  const rounded = roundedIdentifier(texts);
  const long = texts.find(losesDigits);
  const inexact = rounded ?? texts.find((text) => /[a-z]/i.test(text));
  if (!inexact || !(rounded || long)) return undefined;
  const cause = rounded
    ? `${placeOf(rounded)} has ${quoted(rounded)}, a long number whose last digits a spreadsheet has dropped. Export the file again with that column as text`
    : `${placeOf(inexact)} has ${quoted(inexact)}, which needs a double, and a double would change the last digits of ${long}`;
  const format = inexact.includes(',') ? '1.234,5' : undefined;
  const choices = [
    KEEP_AS_TEXT,
    { label: 'Read it as double, which keeps about 15 digits', column: { type: 'double', format, ...cleaning } },
  ];
  return { severity: 'warning', code: 'long-numbers', message: `${name} is read as text: ${cause}.`, choices };
}

/** Numbers whose marks leave room for finding, such as 12% or (3), or that have more than one unit. */
function markedNumbers(
  name: string,
  texts: readonly string[],
  cleaning: Cleaning,
  placeOf: PlaceOf,
): SourceIssue | undefined {
  if (!texts.every((text) => looksLikeNumber(splitAmount(text)?.digits ?? ''))) return undefined;
  const marked = firstMarked(texts);
  if (!marked) return undefined;
  const spellings = amountSpellings(texts).flatMap((spelling): Spelling[] => {
    const { amount } = spelling;
    if (!amount?.isPercent) return [spelling];
    const format = spellAmountFormat({ ...amount, isPercent: false, after: '%' });
    const isWhole = plainNumberType(texts.map((text) => splitAmount(text)?.digits ?? ''))?.kind === 'int';
    return [spelling, { type: isWhole ? { kind: 'int' } : spelling.type, format }];
  });
  const unitOf = (text: string): string | undefined => splitAmount(text)?.before ?? splitAmount(text)?.after;
  const other = spellings.length > 0 ? undefined : texts.find((text) => unitOf(text) !== unitOf(marked.text));
  const advice = other
    ? `, but ${placeOf(other)} has ${quoted(other)}. Split the unit from the number in a Reformat`
    : '';
  // Letters after digits are as often a code, such as the seat 12A, as a unit.
  const isCode = texts.every((text) => !/[\p{Sc}%()−–]|[-+]$|[A-Z]{3}| [CD][Rr]$/u.test(text));
  const choices = spellings.map((spelling) => readingChoice(marked.text, spelling, cleaning));
  return {
    severity: isCode ? 'info' : 'warning',
    code: 'mixed-values',
    message: `${name} is read as text, because its numbers have ${marked.marks}: ${placeOf(marked.text)} has ${quoted(marked.text)}${advice}.`,
    choices: [...choices, KEEP_AS_TEXT],
  };
}

/** Says why a column that nearly holds numbers or dates stays text. */
export function whyText(
  name: string,
  texts: readonly string[],
  cleaning: Cleaning,
  placeOf: PlaceOf,
): SourceIssue | undefined {
  if (texts.every(isIpAddress)) return undefined;
  const plain = quotedNumbers(name, texts, cleaning) ?? longIdentifiers(name, texts, cleaning, placeOf);
  if (plain) return plain;
  const marked = markedNumbers(name, texts, cleaning, placeOf);
  if (marked?.severity === 'warning') return marked;
  return (
    mixedValues(name, texts, 'numbers', cleaning, placeOf) ??
    mixedValues(name, texts, 'dates', cleaning, placeOf) ??
    marked
  );
}

/** Spaces inside quotes may be meant, so they are kept. */
export function paddingHint(name: string, padded: string, placeOf: PlaceOf): SourceIssue {
  const message = `${name} has spaces inside the quotes around some values, which are kept: ${placeOf(padded)} has ${quoted(padded)}.`;
  const choices = [{ label: 'Trim the spaces', column: { trim: true } }];
  return { severity: 'info', code: 'padded-values', message, choices };
}

export function damageHint(name: string, damaged: string, placeOf: PlaceOf): SourceIssue {
  const message = `${name} holds �, which stands for bytes that are not valid in the file's encoding, or for a letter that was lost before the file was saved: ${placeOf(damaged)} has ${quoted(damaged)}.`;
  return { severity: 'warning', code: 'invalid-encoding', message };
}

const MONEY_WORDS =
  /(?:^|_)(?:amount|price|cost|total|revenue|sales|salary|balance|fee|tax|paid|payment|spend|usd|eur|gbp)s?(?:_|$)/;

/** Sums of doubles drift in their last digits, which shows in money. */
export function moneyHint({ name, format = '' }: Conversion, values: readonly string[]): SourceIssue | undefined {
  const amounts = amountsOf(values);
  const cents = format.includes(',5') ? /^-?[^,]{1,16}(?:,\d\d?)?$/ : /^-?[\d,' ]{1,16}(?:\.\d\d?)?$/;
  const hasCents = (amounts?.digits ?? values).every((value) => cents.test(value.trim()));
  const isPriced = amounts
    ? hasCurrency(amounts.marks)
    : values.length >= 5 && values.every((value) => /\.\d\d$/.test(value));
  if (!hasCents || amounts?.marks.isPercent || !(isPriced || MONEY_WORDS.test(snakeCase(name)))) return undefined;
  const message = `${name} looks like money, and is read as double, whose sums can be off in the last digits. Exact cents round any later value that has more than two decimals.`;
  return {
    severity: 'info',
    code: 'money-as-double',
    message,
    choices: [{ label: 'Read it in exact cents', column: { type: 'decimal(18,2)' } }],
  };
}
