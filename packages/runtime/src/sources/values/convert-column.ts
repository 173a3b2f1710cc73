import {
  canCast,
  caster,
  civilFromDays,
  datetimeParser,
  daysFromCivil,
  INT,
  isDatetime,
  MICROS_PER_DAY,
  sameType,
  semanticsIn,
  STRING,
  typeName,
  ValueError,
  type DataType,
  type Value,
} from '@gemline/expr/internal';
import { SERIAL_DATE_EPOCH, SERIAL_DATE_FORMAT, type ColumnReading } from '@gemline/gems';
import { parseAmountFormat, SPARK_FIRST_YEAR, splitDateFormat } from '@gemline/gems/internal';
import { asDictionary, buildColumn, cellReader, NO_ROW, takeColumn, type Column } from '../../columns';
import { trimSpaces } from '../../kernels/string/cutting';
import { SourceError } from '../errors';
import { numberCleaner } from './number-spellings';

export type Conversion = Pick<ColumnReading, 'name' | 'type' | 'format' | 'trim' | 'nullValues'>;

/** Undefined for a value that does not fit. */
type Parse<Input> = (input: Input) => Value | undefined;

function lenient(from: DataType, to: DataType, timeZone: string): Parse<Value> {
  const cast = caster(from, to, semanticsIn(timeZone));
  return (value) => {
    try {
      return cast(value);
    } catch (error) {
      if (error instanceof ValueError) return undefined;
      throw error;
    }
  };
}

/** Moves a year that Spark's pattern puts too late back by a century. */
function centuryParser(pattern: string, firstYear: number, type: DataType, timeZone: string): Parse<string> {
  const parser = datetimeParser(pattern);
  const fromWallClock = lenient({ kind: 'timestamp_ntz' }, type, timeZone);
  return (text) => {
    const days = parser.date(text);
    if (days === undefined) return undefined;
    const { year, month, day } = civilFromDays(days);
    const meant = year > firstYear + 99 ? daysFromCivil(year - 100, month, day) : days;
    if (type.kind === 'date') return meant;
    return fromWallClock((parser.timestampNtz(text) as bigint) + BigInt(meant - days) * MICROS_PER_DAY);
  };
}

function formatParser({ type, format }: Conversion, timeZone: string): Parse<string> {
  const cast = lenient(STRING, type, timeZone);
  if (format === SERIAL_DATE_FORMAT) {
    const readDay = lenient(STRING, INT, timeZone);
    const fromDate = lenient({ kind: 'date' }, type, timeZone);
    return (text) => {
      const day = readDay(text) as number | undefined;
      return day === undefined ? undefined : fromDate(SERIAL_DATE_EPOCH + day);
    };
  }
  if (format && isDatetime(type)) {
    const { pattern, firstYear = SPARK_FIRST_YEAR } = splitDateFormat(format);
    if (firstYear !== SPARK_FIRST_YEAR) return centuryParser(pattern, firstYear, type, timeZone);
    const parser = datetimeParser(pattern);
    if (type.kind === 'timestamp') return (text) => parser.timestamp(text, timeZone);
    return (text) => (type.kind === 'date' ? parser.date(text) : parser.timestampNtz(text));
  }
  const numbers = parseAmountFormat(format ?? '');
  const clean = numbers && numberCleaner(numbers);
  return clean ? (text) => cast(clean(text)) : cast;
}

/** Gives what the projection above the scan gives. */
export function textParser(conversion: Conversion, timeZone: string): Parse<string> {
  const { trim, nullValues = [] } = conversion;
  const parse = formatParser(conversion, timeZone);
  return (written) => {
    const text = trim ? trimSpaces(written) : written;
    return nullValues.includes(text) ? null : parse(text);
  };
}

/** A value that does not fit becomes null, and its row is passed to `onInvalid`. */
export function convertColumn(raw: Column, to: Conversion, timeZone: string, onInvalid: (row: number) => void): Column {
  const isText = raw.type.kind === 'string';
  if (sameType(raw.type, to.type) && !(isText && (to.trim || to.nullValues?.length))) return raw;
  if (!canCast(raw.type, to.type)) {
    const message = `${to.name} holds ${typeName(raw.type)}, which Spark cannot convert to ${typeName(to.type)}.`;
    throw new SourceError('type-mismatch', message);
  }
  if (!isText) {
    const [read, cast] = [cellReader(raw), lenient(raw.type, to.type, timeZone)];
    return buildColumn(to.type, raw.length, (row) => {
      const value = cast(read(row));
      if (value === undefined) onInvalid(row);
      return value ?? null;
    });
  }
  // Each distinct text is parsed once.
  const { dictionary, values, valid } = asDictionary(raw);
  const parsed = dictionary.map(textParser(to, timeZone));
  const codes = valid ? values.map((code, row) => (valid[row] ? code : NO_ROW)) : values;
  if (parsed.includes(undefined))
    codes.forEach((code, row) => code !== NO_ROW && parsed[code] === undefined && onInvalid(row));
  return takeColumn(
    buildColumn(to.type, parsed.length, (code) => parsed[code] ?? null),
    codes,
  );
}
