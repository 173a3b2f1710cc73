import type { DataType } from './data-type';
import { quoteName } from './names';

function spell(type: DataType, fieldName: (name: string) => string): string {
  switch (type.kind) {
    case 'decimal':
      return `decimal(${type.precision},${type.scale})`;
    case 'calendarInterval':
      return 'interval';
    case 'yearMonthInterval':
    case 'dayTimeInterval':
      return type.start === type.end ? `interval ${type.start}` : `interval ${type.start} to ${type.end}`;
    case 'array':
      return `array<${spell(type.element, fieldName)}>`;
    case 'map':
      return `map<${spell(type.key, fieldName)},${spell(type.value, fieldName)}>`;
    case 'struct':
      return `struct<${type.fields.map((field) => `${fieldName(field.name)}:${spell(field.type, fieldName)}`).join(',')}>`;
    default:
      return type.kind;
  }
}

/** As Spark's `simpleString`, which does not quote field names. */
export function typeName(type: DataType): string {
  return spell(type, (name) => name);
}

/** A spelling that Spark and `parseType` read back, whatever the field names. */
export function typeSql(type: DataType): string {
  return spell(type, quoteName);
}

export function sameType(left: DataType, right: DataType): boolean {
  return left === right || (left.kind === right.kind && typeSql(left) === typeSql(right));
}
