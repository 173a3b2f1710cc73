import { formatValue } from '../cast/format-value';
import { formatTimestamp } from '../datetime/format-datetime';
import { parseTimestamp } from '../datetime/parse-datetime';
import { quoteString } from '../syntax/string-literal';
import type { DataType, DecimalType } from '../types/data-type';
import { typeSql } from '../types/type-name';
import { digitCount, formatDecimal } from '../values/decimal';
import { MAX_FLOAT } from '../values/floating';
import type { CalendarInterval, MapValue, Value } from '../values/value';

const SUFFIXES: Partial<Record<DataType['kind'], string>> = {
  tinyint: 'Y',
  smallint: 'S',
  bigint: 'L',
  float: 'F',
  double: 'D',
};

export function castSql(operand: string, type: DataType, name = 'CAST'): string {
  const spelled = typeSql(type).replace(/`[^`]*`|\w+:|(\w+)/g, (part, word?: string) => word?.toUpperCase() ?? part);
  return `${name}(${operand} AS ${spelled})`;
}

function hasLiteral(value: number, { kind }: DataType): boolean {
  return kind === 'float' ? Math.abs(value) < MAX_FLOAT : Number.isFinite(value);
}

function decimalSql(unscaled: bigint, type: DecimalType): string {
  const digits = formatDecimal(unscaled, type.scale) + (type.scale === 0 ? 'BD' : '');
  return type.precision === Math.max(digitCount(unscaled), type.scale) ? digits : castSql(digits, type);
}

/** In the hour that repeats when clocks go back, the local time alone names the earlier moment. */
function timestampSql(micros: bigint, timeZone: string): string {
  const local = formatTimestamp(micros, timeZone);
  return `TIMESTAMP '${parseTimestamp(local, timeZone) === micros ? local : `${formatTimestamp(micros, 'UTC')}Z`}'`;
}

function nestedSql(value: Value, type: DataType, timeZone: string): string | undefined {
  const call = (name: string, args: string[]): string =>
    args.length > 0 ? `${name}(${args.join(', ')})` : castSql(`${name}()`, type);
  const parts = value as Value[];
  if (type.kind === 'array')
    return call(
      'array',
      parts.map((element) => literalSql(element, type.element, timeZone)),
    );
  if (type.kind === 'struct') {
    return call(
      'named_struct',
      type.fields.flatMap((field, index) => [quoteString(field.name), literalSql(parts[index], field.type, timeZone)]),
    );
  }
  if (type.kind !== 'map') return undefined;
  const { keys, values } = value as MapValue;
  return call(
    'map',
    keys.flatMap((key, index) => [
      literalSql(key, type.key, timeZone),
      literalSql(values[index], type.value, timeZone),
    ]),
  );
}

/** Spark SQL for exactly this value and type. */
export function literalSql(value: Value, type: DataType, timeZone: string): string {
  if (value === null) return type.kind === 'void' ? 'NULL' : castSql('NULL', type);
  const text = formatValue(value, type, timeZone) as string;
  switch (type.kind) {
    case 'string':
      return quoteString(text);
    case 'decimal':
      return decimalSql(value as bigint, type);
    case 'binary':
      return `X'${Array.from(value as Uint8Array, (byte) => byte.toString(16).padStart(2, '0')).join('')}'`;
    case 'timestamp':
      return timestampSql(value as bigint, timeZone);
    case 'date':
    case 'timestamp_ntz':
      return `${type.kind.toUpperCase()} '${text}'`;
    case 'calendarInterval': {
      const { months, days, micros } = value as CalendarInterval;
      return `make_interval(0, ${months}, 0, ${days}, 0, 0, ${formatDecimal(micros, 6)})`;
    }
    default:
      if (typeof value === 'number' && !hasLiteral(value, type)) return castSql(`'${text}'`, type);
      return nestedSql(value, type, timeZone) ?? text + (SUFFIXES[type.kind] ?? '');
  }
}
