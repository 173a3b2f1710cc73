import { STRING, isDatetime, sameType, type DataType } from '@gemline/expr';
import {
  SERIAL_DATE_FORMAT,
  declaredType,
  readerConverts,
  type ColumnReading,
  type FileFormat,
  type ReadOptions,
  type SourceColumn,
  type SourceIssue,
} from '@gemline/gems';
import type { Column } from '../../columns/column';
import { asDictionary } from '../../columns/dictionary';
import { trimSpaces } from '../../kernels/string/cutting';
import { isUnnamed } from '../cells/column-names';
import type { RawColumn } from '../format-reader';
import type { Conversion } from './convert-column';
import { candidatesOf, detectColumn, type Candidates, type Detection } from './detect-column';
import { readerAgrees } from './spellings';
import { damageHint, type PlaceOf } from './text-hints';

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

function readRaw(raw: RawColumn, declared: SourceColumn, { format, options }: SettleContext): Column {
  const isSpelled = declared.format || declared.nullValues?.length;
  if (format === 'parquet') return raw.read();
  return raw.read(isSpelled || (options.inferSchema === false && !declared.type) ? STRING : declaredType(declared));
}

/** Text in JSON and Parquet is meant as text, except that JSON has no other way to hold a date. */
function narrowed(column: Candidates, { format, options }: SettleContext): Candidates {
  if (column.declared.type || (options.inferSchema !== false && (format === 'csv' || format === 'xlsx'))) return column;
  const spellings = column.spellings.filter(
    ({ type }) => format === 'json' && options.inferSchema !== false && isDatetime(type),
  );
  return { ...column, spellings };
}

/** Which decimal mark the file uses, going by the columns that leave no doubt, and else by a point's being usual. */
function decimalMarkOf(values: readonly Column[], texts: readonly (Candidates | undefined)[]): string | undefined {
  const marks = new Set(
    texts.map((column) => (column?.spellings.length === 1 ? column.spellings[0].decimalMark : undefined)),
  );
  if (values.some(({ type }) => type.kind === 'double')) marks.add('.');
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

function serialDateHint(name: string, column: Column): SourceIssue[] {
  if (column.storage !== 'int32' || column.type.kind !== 'int' || !/date|datum|day$|_at$|_on$|born|fecha/i.test(name))
    return [];
  if (!column.values.every((day, row) => column.valid?.[row] === 0 || (day > 10_000 && day < 70_000))) return [];
  const message = `${name} is read as int, but its values, such as ${column.values.find(Boolean)}, look like dates that a spreadsheet saved as serial numbers.`;
  const choices = [{ label: 'Read them as dates', column: { type: 'date', format: SERIAL_DATE_FORMAT } }];
  return [{ severity: 'info', code: 'serial-dates', message, choices }];
}

function placeFinder(column: Column, context: SettleContext): PlaceOf {
  return (text) => {
    const { dictionary, values, valid } = asDictionary(column);
    const code = dictionary.findIndex((entry) => entry === text || trimSpaces(entry) === text);
    return context.placeOf(values.findIndex((value, row) => value === code && valid?.[row] !== 0));
  };
}

function detectText(column: Candidates, values: Column, context: SettleContext, fileMark?: string): Detection {
  const { format, options } = context;
  const placeOf = placeFinder(values, context);
  // 1.234 is a plain number, unless the file shows signs of decimal commas.
  const isPlain = column.spellings.some((spelling) => spelling.format === undefined) && options.sep !== ';';
  const { conversion, issues } = detectColumn(column, options, fileMark ?? (isPlain ? '.' : undefined), placeOf);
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
      ? narrowed(candidatesOf(schema[index], asDictionary(values).dictionary, context.options), context)
      : undefined,
  );
  const fileMark = decimalMarkOf(columns, texts);
  return columns.map((values, index): SettledColumn => {
    const declared = schema[index];
    const { name, skip } = declared;
    const candidates = texts[index];
    if (!candidates) {
      const conversion = { ...declared, type: declaredType(declared) ?? values.type };
      return { conversion, values, issues: declared.type || skip ? [] : serialDateHint(name, values) };
    }
    const { conversion, issues } = detectText(candidates, values, context, fileMark);
    // What a separator at the end of each row leaves behind.
    const isFiller = !declared.type && isUnnamed(name) && context.options.header && candidates.texts.length === 0;
    return { conversion: { ...conversion, ...(isFiller && { skip: true }) }, values, issues };
  });
}

/** The type that Spark's reader is asked for: the column's own, where it reads the sample as the preview did. */
export function scannedType({ conversion, values }: SettledColumn, format: FileFormat, options: ReadOptions): DataType {
  const { type, skip } = conversion;
  if (format === 'parquet' || (format === 'json' && (values.type.kind !== 'string' || !isDatetime(type))))
    return values.type;
  if (skip || !readerConverts(conversion as ColumnReading, options)) return STRING;
  return sameType(values.type, type) || asDictionary(values).dictionary.every(readerAgrees(type)) ? type : STRING;
}
