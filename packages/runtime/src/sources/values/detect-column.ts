import { formatValue, isDatetime, isNumeric, STRING, typeName, type DataType } from '@gemline/expr';
import { declaredType, formatFor, type ReadOptions, type SourceColumn, type SourceIssue } from '@gemline/gems';
import { hasTwoDigitYear } from '@gemline/gems/internal';
import { trimSpaces } from '../../kernels/string/cutting';
import { quoted } from '../errors';
import { describeMarks } from './amounts';
import { textParser, type Conversion } from './convert-column';
import { losesDigits } from './number-spellings';
import { amountSpellings, DUMPED_NULL, isNullSpelling, spellingsOf, type Spelling } from './spellings';
import { KEEP_AS_TEXT, moneyHint, paddingHint, whyText, type Cleaning, type PlaceOf } from './text-hints';
import { centuryIssue, withLikelyCentury } from './two-digit-years';

/** A column of text, with every way in which it could be read. */
export interface Candidates {
  readonly declared: SourceColumn;
  /** Its distinct texts. */
  readonly texts: readonly string[];
  /** Those that hold a value, without their padding. */
  readonly values: readonly string[];
  readonly cleaning: Cleaning;
  readonly spellings: readonly Spelling[];
}

export interface Detection {
  readonly conversion: Conversion;
  readonly issues: readonly SourceIssue[];
}

const isNaNText = (text: string): boolean => text.length === 3 && text.toLowerCase() === 'nan';
const isPadded = (text: string): boolean => text.startsWith(' ') || text.endsWith(' ');

function givenSpelling(values: readonly string[], { name }: SourceColumn, options: ReadOptions): Spelling | undefined {
  const spellings: Spelling[] = [
    { type: { kind: 'date' }, format: options.dateFormat },
    { type: { kind: 'timestamp' }, format: options.timestampFormat },
  ];
  return spellings.find(({ type, format }) => {
    const parse = format && values.length > 0 && textParser({ name, type, format }, 'UTC');
    return parse && values.every((text) => parse(text) !== undefined);
  });
}

export function candidatesOf(declared: SourceColumn, texts: readonly string[], options: ReadOptions): Candidates {
  const type = declaredType(declared);
  if (type?.kind === 'string') return { declared, texts, values: [], cleaning: {}, spellings: [] };
  const trim = declared.trim ?? (texts.some(isPadded) || undefined);
  const trimmed = trim ? [...new Set(texts.map(trimSpaces))] : texts;
  // Only a double holds NaN, and that would change long identifiers.
  const isNaNMissing = !type && trimmed.some(isNaNText) && trimmed.some(losesDigits);
  const nullValues =
    declared.nullValues ?? trimmed.filter((text) => isNullSpelling(text) || (isNaNMissing && isNaNText(text)));
  const values = nullValues.length > 0 ? trimmed.filter((text) => !nullValues.includes(text)) : trimmed;
  const given = givenSpelling(values, declared, options);
  const cleaning = { trim, nullValues: nullValues.length > 0 ? nullValues : undefined };
  const found = given ? [given] : spellingsOf(values);
  // A declared type keeps Spark's century. If it is a number, so is (3), but 12% is still open.
  const amounts = type && isNumeric(type) && found.length === 0 ? amountSpellings(values) : [];
  const spellings =
    type || given
      ? [...found, ...amounts.filter(({ amount }) => amount && !amount.isPercent && !amount.after)]
      : found.map((one) => withLikelyCentury(one, values));
  return { declared, texts, values, cleaning, spellings };
}

function ambiguity(
  { declared, values, cleaning }: Candidates,
  spellings: readonly Spelling[],
  type?: DataType,
): SourceIssue {
  const { name } = declared;
  const readings = spellings.map((spelling) => {
    const parse = textParser({ name, ...spelling }, 'UTC');
    return (text: string): string | null => formatValue(parse(text) ?? null, spelling.type, 'UTC');
  });
  const example = values.slice(0, 1000).find((text) => readings[0](text) !== readings[1](text)) ?? values[0];
  const kind = isNumeric(spellings[0].type) ? 'number' : 'date';
  const [{ amount, format: pattern = '' }] = spellings;
  const cause =
    kind === 'date'
      ? `the order of day and month is not clear${hasTwoDigitYear(pattern) ? ', nor the century of its two-digit years' : ''}`
      : `${amount ? `the numbers have ${describeMarks(amount)}, and ` : ''}the mark may stand for decimals or thousands`;
  const choices = spellings.map(({ type: found, format }, index) => ({
    label: `${quoted(example)} is ${readings[index](example)}${kind === 'date' ? ` (${format})` : ''}`,
    column: { type: typeName(type ?? found), format, ...cleaning },
  }));
  return {
    severity: type ? 'error' : 'warning',
    code: `ambiguous-${kind}`,
    message: `In ${name}, ${cause}: ${quoted(example)} is ambiguous, and could be ${readings.map((read) => read(example)).join(' or ')}. ${type ? 'Choose one.' : 'It is read as text until you choose.'}`,
    choices: [...choices, KEEP_AS_TEXT],
  };
}

function nullNote(name: string, nullValues: readonly string[], placeOf: PlaceOf): SourceIssue {
  const message = `In ${name}, ${nullValues.map(quoted).join(' and ')} is read as null, first at ${placeOf(nullValues[0])}.`;
  return { severity: 'info', code: 'null-spelling', message, choices: [KEEP_AS_TEXT] };
}

/** `decimalMark` is the one that the rest of the file uses, where it tells. */
export function detectColumn(
  column: Candidates,
  options: ReadOptions,
  decimalMark: string | undefined,
  placeOf: PlaceOf,
): Detection {
  const { declared, texts, values, cleaning } = column;
  const { name, trim, nullValues } = declared;
  const asText: Conversion = { name, type: STRING, trim, nullValues };
  const type = declaredType(declared);
  if (type?.kind === 'string') return { conversion: asText, issues: [] };

  const isKin = (found: DataType): boolean =>
    !type || (isNumeric(type) ? isNumeric(found) : isDatetime(type) && isDatetime(found));
  const kin = column.spellings.filter((spelling) => isKin(spelling.type));
  // A declared number type with no format means what it means to Spark, wherever that reading works.
  const plain = type && kin.find(({ format }) => format === undefined);
  const settled = plain ?? kin.find((spelling) => decimalMark && spelling.decimalMark === decimalMark);
  const spellings = settled ? [settled] : kin;

  const format = type && formatFor(type, declared, options);
  if (spellings.length > 1 && !format) return { conversion: asText, issues: [ambiguity(column, spellings, type)] };
  const found = type ?? spellings[0]?.type;
  if (!found) {
    const padded = trim === undefined ? texts.find(isPadded) : undefined;
    const hints = [
      whyText(name, values, cleaning, placeOf),
      padded === undefined ? undefined : paddingHint(name, padded, placeOf),
    ];
    const hasDumpedNulls =
      !nullValues && options.sep !== undefined && options.inferSchema !== false && texts.includes(DUMPED_NULL);
    if (hasDumpedNulls) hints.push(nullNote(name, [DUMPED_NULL], placeOf));
    const conversion = hasDumpedNulls ? { ...asText, nullValues: [DUMPED_NULL] } : asText;
    return { conversion, issues: hints.filter((hint) => hint !== undefined) };
  }
  const conversion = { name, type: found, format: format ?? spellings[0]?.format, ...cleaning };
  const isGiven = Boolean(format) || [options.dateFormat, options.timestampFormat].includes(conversion.format);
  const issues = [
    cleaning.nullValues && !nullValues ? nullNote(name, cleaning.nullValues, placeOf) : undefined,
    isDatetime(found) ? centuryIssue(conversion, values, isGiven) : undefined,
  ];
  if (found.kind === 'double') issues.push(moneyHint(conversion, values));
  const amount = format ? undefined : spellings[0]?.amount;
  if (amount) {
    const message = `${name} is read as ${typeName(found)}, spelled as ${conversion.format}: its numbers have ${describeMarks(amount)}.`;
    issues.push({ severity: 'info', code: 'amount-spelling', message, choices: [KEEP_AS_TEXT] });
  }
  return { conversion, issues: issues.filter((issue) => issue !== undefined) };
}
