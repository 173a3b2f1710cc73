import { STRING, formatValue, isDatetime, isNumeric, typeName, type DataType } from '@gemline/expr';
import { declaredType, formatFor, type ReadOptions, type SourceColumn, type SourceIssue } from '@gemline/gems';
import { trimSpaces } from '../../kernels/string/cutting';
import { quoted } from '../excerpt';
import { textParser, type Conversion } from './convert-column';
import { spellingsOf, type Spelling } from './spellings';
import { KEEP_AS_TEXT, paddingHint, whyText, type PlaceOf } from './text-hints';

/** In a column of numbers or dates these mean "no value". In a column of text, NA may be Namibia. */
const NULL_SPELLING = /^(?:|-|n\/?a|null|none|nil|\\N|#(?:N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!))$/i;

/** A column of text, with every way in which it could be read. */
export interface Candidates {
  readonly declared: SourceColumn;
  /** Its distinct texts. */
  readonly texts: readonly string[];
  /** Those that hold a value, without their padding. */
  readonly values: readonly string[];
  readonly cleaning: Pick<Conversion, 'trim' | 'nullValues'>;
  readonly spellings: readonly Spelling[];
}

export interface Detection {
  readonly conversion: Conversion;
  readonly issues: readonly SourceIssue[];
}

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
  const nullValues = declared.nullValues ?? trimmed.filter((text) => text.length < 8 && NULL_SPELLING.test(text));
  const values = nullValues.length > 0 ? trimmed.filter((text) => !nullValues.includes(text)) : trimmed;
  const given = givenSpelling(values, declared, options);
  const cleaning = { trim, nullValues: nullValues.length > 0 ? nullValues : undefined };
  return { declared, texts, values, cleaning, spellings: given ? [given] : spellingsOf(values) };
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
  const cause =
    kind === 'date' ? 'the order of day and month is not clear' : 'the mark may stand for decimals or thousands';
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
      whyText(name, spellingsOf(values).length > 0 ? texts : values, placeOf),
      padded === undefined ? undefined : paddingHint(name, padded, placeOf),
    ];
    return { conversion: asText, issues: hints.filter((hint) => hint !== undefined) };
  }
  const issues: SourceIssue[] = [];
  if (cleaning.nullValues && !nullValues) {
    const message = `In ${name}, ${cleaning.nullValues.map(quoted).join(' and ')} is read as null, first at ${placeOf(cleaning.nullValues[0])}.`;
    issues.push({ severity: 'info', code: 'null-spelling', message, choices: [KEEP_AS_TEXT] });
  }
  const conversion = { name, type: found, format: format ?? spellings[0]?.format, ...cleaning };
  if (!format && /(?<!y)yy(?!y)/.test(conversion.format ?? '')) {
    const message = `${name} has years of two digits, which Spark reads as 2000 to 2099.`;
    issues.push({ severity: 'info', code: 'two-digit-years', message, choices: [KEEP_AS_TEXT] });
  }
  return { conversion, issues };
}
