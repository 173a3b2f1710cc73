import type { DataType } from '../types/data-type';
import type { CalendarInterval, MapValue, Value } from './value';

export type Comparator = (left: Value, right: Value) => number;

function comparePlain(left: Value, right: Value): number {
  if (left === right) return 0;
  return (left as number) < (right as number) ? -1 : 1;
}

/** NaN equals itself and is above everything else, and -0.0 equals 0.0. */
export function compareDoubles(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** Surrogates sort below U+E000 as UTF-16 units, and above U+FFFF as the code points that they spell. */
function codePointRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

/** In the order of their UTF-8 bytes. */
export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const leftUnit = left.charCodeAt(index);
    const rightUnit = right.charCodeAt(index);
    if (leftUnit !== rightUnit) return codePointRank(leftUnit) - codePointRank(rightUnit);
  }
  return left.length - right.length;
}

function compareInOrder(comparatorAt: (index: number) => Comparator): Comparator {
  return (leftValue, rightValue) => {
    const left = leftValue as ArrayLike<Value>;
    const right = rightValue as ArrayLike<Value>;
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = comparatorAt(index)(left[index], right[index]);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  };
}

function presentComparator(type: DataType): Comparator {
  switch (type.kind) {
    case 'float':
    case 'double':
      return compareDoubles as Comparator;
    case 'string':
      return compareStrings as Comparator;
    case 'binary':
      return compareInOrder(() => comparePlain);
    case 'array': {
      const compareElements = comparator(type.element);
      return compareInOrder(() => compareElements);
    }
    case 'struct': {
      const comparators = type.fields.map((field) => comparator(field.type));
      return compareInOrder((index) => comparators[index]);
    }
    default:
      return comparePlain;
  }
}

/** Spark's ascending order for an orderable type, nulls first. */
export function comparator(type: DataType): Comparator {
  const compare = presentComparator(type);
  return (left, right) =>
    left === null || right === null ? Number(right === null) - Number(left === null) : compare(left, right);
}

function nestedKey(value: Value, type: DataType): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(valueKey(value, type));
}

/** A `Map` key that is the same for the values that Spark groups together. A `Map` itself merges NaNs, and zeros. */
export function valueKey(value: Value, type: DataType): null | boolean | number | bigint | string {
  if (typeof value !== 'object' || value === null) return value;
  switch (type.kind) {
    case 'array':
      return `[${(value as Value[]).map((element) => nestedKey(element, type.element)).join()}]`;
    case 'struct':
      return `[${(value as Value[]).map((field, index) => nestedKey(field, type.fields[index].type)).join()}]`;
    case 'map': {
      const { keys, values } = value as MapValue;
      const entries = keys.map((key, index) => `${nestedKey(key, type.key)}:${nestedKey(values[index], type.value)}`);
      return `{${entries.sort().join()}}`;
    }
    case 'calendarInterval': {
      const { months, days, micros } = value as CalendarInterval;
      return `${months} ${days} ${micros}`;
    }
    default:
      return `<${(value as Uint8Array).join()}>`;
  }
}
