import { formatDate, formatTimestamp } from '../datetime/format-datetime';
import { formatInterval } from '../datetime/intervals/format-interval';
import type { DataType } from '../types/data-type';
import { formatDecimal } from '../values/decimal';
import { formatDouble, formatFloat } from '../values/floating';
import { decodeUtf8 } from '../values/strings';
import type { MapValue, Value } from '../values/value';

function spell(value: Value, type: DataType, timeZone: string): string {
  if (value === null) return 'null';
  switch (type.kind) {
    case 'float':
      return formatFloat(value as number);
    case 'double':
      return formatDouble(value as number);
    case 'decimal':
      return formatDecimal(value as bigint, type.scale);
    case 'binary':
      return decodeUtf8(value as Uint8Array);
    case 'date':
      return formatDate(value as number);
    case 'timestamp':
      return formatTimestamp(value as bigint, timeZone);
    case 'timestamp_ntz':
      return formatTimestamp(value as bigint, 'UTC');
    case 'yearMonthInterval':
    case 'dayTimeInterval':
    case 'calendarInterval':
      return formatInterval(value, type);
    case 'array':
      return `[${(value as Value[]).map((element) => spell(element, type.element, timeZone)).join(', ')}]`;
    case 'struct':
      return `{${(value as Value[]).map((field, index) => spell(field, type.fields[index].type, timeZone)).join(', ')}}`;
    case 'map': {
      const { keys, values } = value as MapValue;
      const entries = keys.map(
        (key, index) => `${spell(key, type.key, timeZone)} -> ${spell(values[index], type.value, timeZone)}`,
      );
      return `{${entries.join(', ')}}`;
    }
    default:
      return String(value);
  }
}

/** As `CAST(value AS STRING)`. */
export function formatValue(value: Value, type: DataType, timeZone: string): string | null {
  return value === null ? null : spell(value, type, timeZone);
}

const LONGEST_IN_MESSAGE = 80;

/** A value as a message names it. */
export function describeValue(value: Value, type: DataType, timeZone = 'UTC'): string {
  const text = spell(value, type, timeZone);
  const shown = text.length > LONGEST_IN_MESSAGE ? `${text.slice(0, LONGEST_IN_MESSAGE)}…` : text;
  return typeof value === 'string' ? `'${shown}'` : shown;
}
