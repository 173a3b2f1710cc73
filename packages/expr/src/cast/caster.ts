import { dateToTimestamp, fromLocalMicros, timestampToDate, toLocalMicros } from '../datetime/conversions';
import { specialDatetime } from '../datetime/datetime-literal';
import { isAnsiInterval, truncateInterval } from '../datetime/intervals/interval-units';
import { parseInterval } from '../datetime/intervals/parse-interval';
import { parseDate, parseTimestamp, parseTimestampNtz } from '../datetime/parse-datetime';
import { ValueError } from '../diagnostics/errors';
import type { CastExpr } from '../tree/expr';
import { isConstant } from '../tree/walk';
import { isDatetime, isInterval, isNumeric, type DataType } from '../types/data-type';
import type { Semantics } from '../types/semantics';
import { sameType, typeName } from '../types/type-name';
import { parseExactNumber } from '../values/decimal';
import { parseFloating } from '../values/floating';
import { integerValue } from '../values/integers';
import { encodeUtf8, javaTrim, trimBlanks } from '../values/strings';
import type { MapValue, Value } from '../values/value';
import { describeValue, formatValue } from './format-value';
import { intervalToNumber, numberConversion, timestampToNumber, toDecimal, type Conversion } from './from-number';

const BOOLEANS = new Map([
  ...['t', 'true', 'y', 'yes', '1'].map((word) => [word, true] as const),
  ...['f', 'false', 'n', 'no', '0'].map((word) => [word, false] as const),
]);

/** Java's `BigDecimal` reads the digits of every script. Each script has its ten in a row. */
function withAsciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    let value = 0;
    while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
    return digit.length === 1 ? String(value) : digit;
  });
}

function stringConversion(to: DataType, semantics: Semantics): Conversion {
  if (isInterval(to)) return (text: string) => parseInterval(text, to);
  switch (to.kind) {
    case 'boolean':
      return (text: string) => BOOLEANS.get(trimBlanks(text).toLowerCase());
    case 'float':
    case 'double': {
      const { kind } = to;
      return (text: string) => parseFloating(javaTrim(text), kind);
    }
    case 'decimal':
      return (text: string) => {
        const exact = parseExactNumber(withAsciiDigits(javaTrim(text)));
        return exact && Math.abs(exact.scale) < 2 ** 31 ? toDecimal(exact, to) : undefined;
      };
    case 'binary':
      return encodeUtf8;
    case 'date':
      return parseDate;
    case 'timestamp':
      return (text: string) => parseTimestamp(text, semantics.timeZone);
    case 'timestamp_ntz':
      return parseTimestampNtz;
    default:
      return (text: string) => {
        const digits = trimBlanks(text);
        return /^[+-]?\d+$/.test(digits) ? integerValue(BigInt(digits), to) : undefined;
      };
  }
}

export type Cast = (value: Value) => Value;
type CastMaker = (from: DataType, to: DataType, semantics: Semantics) => Cast;

function datetimeConversion(from: DataType, to: DataType, timeZone: string): Conversion {
  const zone = from.kind === 'timestamp' || to.kind === 'timestamp' ? timeZone : 'UTC';
  if (from.kind === 'date') return (days: number) => dateToTimestamp(days, zone);
  if (to.kind === 'date') return (micros: bigint) => timestampToDate(micros, zone);
  return (micros: bigint) => (to.kind === 'timestamp' ? fromLocalMicros : toLocalMicros)(micros, zone);
}

function nestedConversion(
  from: DataType,
  to: DataType,
  semantics: Semantics,
  makeCast: CastMaker,
): Conversion | undefined {
  if (from.kind === 'array' && to.kind === 'array') {
    const castElement = makeCast(from.element, to.element, semantics);
    return (elements: Value[]) => elements.map(castElement);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const castKey = caster(from.key, to.key, semantics);
    const castValue = makeCast(from.value, to.value, semantics);
    return ({ keys, values }: MapValue) => ({ keys: keys.map(castKey), values: values.map(castValue) });
  }
  if (from.kind !== 'struct' || to.kind !== 'struct') return undefined;
  const casts = from.fields.map((field, index) => makeCast(field.type, to.fields[index].type, semantics));
  return (fields: Value[]) => fields.map((field, index) => casts[index](field));
}

function conversion(from: DataType, to: DataType, semantics: Semantics, makeCast: CastMaker): Conversion {
  if (from.kind === 'void' || sameType(from, to)) return (value: Value) => value;
  if (to.kind === 'string') return (value: Value) => formatValue(value, from, semantics.timeZone);
  if (from.kind === 'string') return stringConversion(to, semantics);
  if (isDatetime(from)) return isNumeric(to) ? timestampToNumber(to) : datetimeConversion(from, to, semantics.timeZone);
  if (isAnsiInterval(from)) {
    return isAnsiInterval(to) ? (value: Value) => truncateInterval(value, to) : intervalToNumber(from, to);
  }
  return nestedConversion(from, to, semantics, makeCast) ?? numberConversion(from, to);
}

export const TRY_CAST_HINT = ' try_cast gives null instead.';

/** Spark's ANSI cast, for types that `canCast` allows. The cast throws `ValueError`. */
export function caster(from: DataType, to: DataType, semantics: Semantics): Cast {
  const convert = conversion(from, to, semantics, caster);
  const [code, verb] =
    from.kind === 'string'
      ? (['invalid-cast', 'cannot be read as'] as const)
      : (['cast-overflow', 'does not fit'] as const);
  return (value) => {
    const result = value === null ? null : convert(value as never);
    if (result !== undefined) return result;
    const problem = `${describeValue(value, from, semantics.timeZone)} ${verb} ${typeName(to)}.`;
    throw new ValueError(code, problem + TRY_CAST_HINT);
  };
}

/** What fails becomes null: an element or a field alone, in a nested value. */
export function tryCaster(from: DataType, to: DataType, semantics: Semantics): Cast {
  const convert = conversion(from, to, semantics, tryCaster);
  return (value) => {
    try {
      return value === null ? null : (convert(value as never) ?? null);
    } catch (error) {
      if (error instanceof ValueError) return null;
      throw error;
    }
  };
}

/** The cast of a node. Spark reads words such as 'epoch' as a datetime only from a constant. */
export function bindCast({ operand, type, mode }: CastExpr, semantics: Semantics): Cast {
  const cast = (mode === 'try' ? tryCaster : caster)(operand.type, type, semantics);
  if (operand.type.kind !== 'string' || !isDatetime(type) || !isConstant(operand)) return cast;
  return (text) =>
    text === null ? null : (specialDatetime(type.kind === 'date' ? 'date' : 'timestamp', text as string) ?? cast(text));
}
