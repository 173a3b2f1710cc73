import { isDatetime, isNumeric, sameType, STRING, type DataType } from '@gemline/expr';
import {
  declaredType,
  readerConverts,
  SERIAL_DATE_FORMAT,
  withEmptyAsNull,
  type ColumnReading,
  type FileFormat,
  type ReadOptions,
  type SourceColumn,
  type SourceIssue,
} from '@gemline/gems/internal';
import { asDictionary, type Column } from '../../columns';
import { trimSpaces } from '../../kernels/string/cutting';
import { quoted } from '../errors';
import type { RawColumn } from '../reader/format-reader';
import { isUnnamed } from './column-names';
import type { Conversion } from './convert-column';
import { candidatesOf, detectColumn, type Candidates, type Detection } from './detect-column';
import { readerAgrees } from './spellings';
import { damageHint, KEEP_AS_TEXT, moneyHint, readingChoice, type PlaceOf } from './text-hints';

/** In such a column, 1.10 may come after 1.9. */
const VERSION_NAME = /(?<!con)version|release|revision|(?<![a-z])(?:ver|section|chapter|clause)(?![a-z])/i;

interface ColumnNondeterminism {
  readonly example: string;
  readonly cause: string;
}

export interface SettleContext {
  readonly format: FileFormat;
  /** The config's, with what the reader found. */
  readonly options: ReadOptions;
  placeOf(row: number): string;
}

export interface SettledColumn {
  readonly conversion: Conversion & { readonly skip?: boolean };
  /** What the first batch gave. */
  readonly values: Column;
  readonly issues: readonly SourceIssue[];
}

const VALUES_FOR_MONEY = 10_000;

function readRaw(raw: RawColumn, declared: SourceColumn, { format, options }: SettleContext): Column {
  const isSpelled = declared.format || declared.nullValues?.length;
  const mayBeCodes = raw.stored ? raw.stored !== 'numbers' : format === 'csv' && VERSION_NAME.test(raw.name);
  if (format === 'parquet') return raw.read();
  return raw.read(
    isSpelled || ((options.inferSchema === false || mayBeCodes) && !declared.type) ? STRING : declaredType(declared),
  );
}

/** Text in JSON and Parquet is meant as text, except that JSON has no other way to hold a date. */
function narrowed(column: Candidates, { format, options }: SettleContext): Candidates {
  if (column.declared.type || (options.inferSchema !== false && (format === 'csv' || format === 'xlsx'))) return column;
  const spellings = column.spellings.filter(
    ({ type }) => format === 'json' && options.inferSchema !== false && isDatetime(type),
  );
  return { ...column, spellings };
}

/**
 * Whether a column's decimal commas may be those of lists, such as the zones 1,2. The likelier decimal commas are in a
 * file with that separator, the more it takes.
 */
function mayHoldLists({ values, spellings }: Candidates, sep?: string): boolean {
  if (spellings.length !== 1 || spellings[0].decimalMark !== ',') return false;
  if (!values.every((text) => /^(?:0|[1-9]\d*(?:,[1-9]\d*)?)$/.test(text))) return false;
  const pairs = values.filter((text) => text.includes(',')).map((text) => text.split(',').map(Number));
  if (sep === ',') return pairs.length > 0;
  const isAscending = pairs.length > 1 && pairs.every(([first, second]) => first < second);
  return isAscending && (sep !== ';' || pairs.length < values.length);
}

/** What the columns that leave no finding show of the file's decimal mark. */
interface MarkEvidence {
  readonly point: boolean;
  readonly comma: boolean;
  /** Some commas are decimal marks or else those of lists. */
  readonly lists: boolean;
  /** Some column, such as one of 1.234, has a point that may be a decimal mark. */
  readonly mayBePoint: boolean;
}

function markEvidence(
  values: readonly Column[],
  texts: readonly (Candidates | undefined)[],
  sep?: string,
): MarkEvidence {
  const telling = texts
    .filter((column) => column !== undefined)
    .filter((column) => column.spellings.length === 1 && column.values.some((text) => /[.,]/.test(text)));
  const firm = telling.filter((column) => !mayHoldLists(column, sep)).map(({ spellings }) => spellings[0].decimalMark);
  return {
    point: firm.includes('.') || values.some(({ type }) => type.kind === 'double'),
    comma: firm.includes(','),
    lists: firm.length < telling.length,
    mayBePoint: texts.some((column) => column?.spellings.some(({ format, decimalMark }) => !format && decimalMark)),
  };
}

/** The decimal mark of a column that could have either. Undefined where the user must be asked. */
function decimalMarkFor(column: Candidates, { point, comma, lists }: MarkEvidence, sep?: string): string | undefined {
  if (comma && !point) return ',';
  // 1.234 is a plain number, unless the file shows signs of decimal commas, of which semicolons are one.
  const isPlain =
    column.values.every((text) => !text.includes(',')) && column.spellings.some(({ format }) => format === undefined);
  if (point && !comma) return sep !== ';' || isPlain ? '.' : undefined;
  return isPlain && sep !== ';' && (point || !lists) ? '.' : undefined;
}

/** Why texts that can be read as numbers may not be meant as such. */
function nondeterminismOf(
  column: Candidates,
  stored: RawColumn['stored'],
  evidence: MarkEvidence,
  sep?: string,
): ColumnNondeterminism | undefined {
  const { declared, values, spellings } = column;
  if (declared.type || !spellings.some(({ type }) => isNumeric(type))) return undefined;
  if (mayHoldLists(column, sep) && !evidence.comma && (evidence.point || evidence.mayBePoint || stored === 'text')) {
    return {
      example: values.find((text) => text.includes(',')) as string,
      cause: 'its commas may be decimal marks, or stand between the items of a list',
    };
  }
  const withPoint =
    stored === 'mixed' && spellings[0].decimalMark === ',' && values.find((text) => /^-?\d+\.\d+$/.test(text));
  if (withPoint) return { example: withPoint, cause: 'it has number cells, and text cells with a decimal comma' };
  if (spellings[0].format !== undefined || stored === 'numbers') return undefined;
  const respelled = values.find((text) => /e|\.\d*0$/i.test(text) && String(Number(text)) !== text);
  if (stored) {
    const example = stored === 'text' ? (respelled ?? values[0]) : respelled;
    return example === undefined
      ? undefined
      : { example, cause: 'the workbook stores it as text, as it would a code or a version' };
  }
  const code = values.every((text) => /^\d+(?:E\d+)?$/i.test(text)) && values.find((text) => /^\d{2,}E/i.test(text));
  if (code) return { example: code, cause: 'it may hold codes, or numbers with an exponent' };
  const version = VERSION_NAME.test(declared.name) && values.find((text) => /^\d+\.[1-9]\d*0$/.test(text));
  return version
    ? { example: version, cause: 'it may hold versions, of which a number would drop the last zero' }
    : undefined;
}

/** A cell that a workbook stores as a number has a decimal point, whatever the other cells show. */
function asStored(column: Candidates, stored: RawColumn['stored']): Candidates {
  if (!stored || stored === 'text' || !column.values.some((text) => text.includes('.'))) return column;
  const spellings = column.spellings.filter(({ decimalMark }) => decimalMark !== ',');
  return spellings.length > 0 ? { ...column, spellings } : column;
}

function serialDateHint(name: string, column: Column): SourceIssue[] {
  if (column.storage !== 'int32' || column.type.kind !== 'int' || !/date|datum|day$|_at$|_on$|born|fecha/i.test(name))
    return [];
  if (!column.values.every((day, row) => column.valid?.[row] === 0 || (day > 10_000 && day < 70_000))) return [];
  const message = `${name} is read as int, but its values, such as ${column.values.find(Boolean)}, look like dates that a spreadsheet saved as serial numbers.`;
  const choices = [{ label: 'Read them as dates', column: { type: 'date', format: SERIAL_DATE_FORMAT } }];
  return [{ severity: 'info', code: 'serial-dates', message, choices }];
}

/** For a column that the reader has made numbers of already. */
function plainMoneyHint(conversion: Conversion, column: Column): SourceIssue[] {
  if (column.storage !== 'float64' || column.type.kind !== 'double') return [];
  const texts = Array.from(column.values.subarray(0, VALUES_FOR_MONEY), String);
  return [moneyHint(conversion, texts) ?? []].flat();
}

function placeFinder(column: Column, context: SettleContext): PlaceOf {
  return (text) => {
    const { dictionary, values, valid } = asDictionary(column);
    const code = dictionary.findIndex((entry) => entry === text || trimSpaces(entry) === text);
    return context.placeOf(values.findIndex((value, row) => value === code && valid?.[row] !== 0));
  };
}

function askedAsText(
  { declared, spellings, cleaning }: Candidates,
  { example, cause }: ColumnNondeterminism,
  placeOf: PlaceOf,
): Detection {
  const { name, trim, nullValues } = declared;
  const message = `${name} is read as text until you choose, because ${cause}: ${placeOf(example)} has ${quoted(example)}.`;
  const choices = [KEEP_AS_TEXT, ...spellings.map((spelling) => readingChoice(example, spelling, cleaning))];
  const issue: SourceIssue = { severity: 'warning', code: 'number-or-text', message, choices };
  return { conversion: { name, type: STRING, trim, nullValues }, issues: [issue] };
}

function detectText(
  column: Candidates,
  raw: RawColumn,
  values: Column,
  context: SettleContext,
  evidence: MarkEvidence,
): Detection {
  const { format, options } = context;
  const placeOf = placeFinder(values, context);
  const finding = nondeterminismOf(column, raw.stored, evidence, options.sep);
  const { conversion, issues } = finding
    ? askedAsText(column, finding, placeOf)
    : detectColumn(column, options, decimalMarkFor(column, evidence, options.sep), placeOf);
  const damaged = format === 'parquet' ? undefined : column.texts.find((text) => text.includes('\uFFFD'));
  const isMeantAsText = conversion.type.kind === 'string' && (format === 'parquet' || options.inferSchema === false);
  return {
    conversion,
    issues: [...(isMeantAsText ? [] : issues), ...(damaged ? [damageHint(conversion.name, damaged, placeOf)] : [])],
  };
}

/** Decides from the first rows how each column is read. */
export function settleColumns(
  raws: readonly RawColumn[],
  schema: readonly SourceColumn[],
  context: SettleContext,
): SettledColumn[] {
  const columns = raws.map((raw, index) => readRaw(raw, schema[index], context));
  const texts = columns.map((values, index) =>
    values.type.kind === 'string' && !schema[index].skip
      ? narrowed(
          asStored(candidatesOf(schema[index], asDictionary(values).dictionary, context.options), raws[index].stored),
          context,
        )
      : undefined,
  );
  // The number cells of a workbook do not tell how its text cells are spelled.
  const isWritten = (_: unknown, index: number): boolean => raws[index].stored !== 'numbers';
  const evidence = markEvidence(columns.filter(isWritten), texts.filter(isWritten), context.options.sep);
  const settled = columns.map((values, index): SettledColumn => {
    const declared = schema[index];
    const { name, skip } = declared;
    const candidates = texts[index];
    if (!candidates) {
      const conversion = { ...declared, type: declaredType(declared) ?? values.type };
      const money = context.format === 'parquet' || skip ? [] : plainMoneyHint(conversion, values);
      return { conversion, values, issues: [...(declared.type || skip ? [] : serialDateHint(name, values)), ...money] };
    }
    const { conversion, issues } = detectText(candidates, raws[index], values, context, evidence);
    // What a separator at the end of each row leaves behind.
    const isFiller =
      !declared.type && isUnnamed(name) && context.options.header && candidates.texts.every((text) => text === '');
    return { conversion: { ...conversion, ...(isFiller && { skip: true }) }, values, issues };
  });
  if (context.format !== 'csv') return settled;
  return settled.map((column) => ({ ...column, conversion: withEmptyAsNull(column.conversion, context.options) }));
}

/** The type that Spark's reader is asked for: the column's own, where it reads the sample as the preview did. */
export function scannedType({ conversion, values }: SettledColumn, format: FileFormat, options: ReadOptions): DataType {
  const { type, skip } = conversion;
  if (format === 'parquet' || (format === 'json' && (values.type.kind !== 'string' || !isDatetime(type))))
    return values.type;
  if (skip || !readerConverts(conversion as ColumnReading, options)) return STRING;
  return sameType(values.type, type) || asDictionary(values).dictionary.every(readerAgrees(type)) ? type : STRING;
}
