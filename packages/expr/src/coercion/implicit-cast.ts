import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../datetime/intervals/interval-units';
import type { Expr } from '../tree/expr';
import {
  arrayType,
  DOUBLE,
  INT,
  isDatetime,
  isIntegral,
  isNumeric,
  TIMESTAMP,
  VOID,
  type DataType,
} from '../types/data-type';
import { decimalFor } from '../types/decimal-types';
import { everyPart, isNested, isOrderable } from '../types/schema';
import { sameType, typeName } from '../types/type-name';

interface Family {
  readonly description: string;
  accepts(type: DataType): boolean;
  /** What a null literal becomes. */
  readonly fallback: DataType;
  /** What a type outside the family becomes, if Spark converts it. */
  convert?(type: DataType): DataType | undefined;
}

function ofKind(description: string, fallback: DataType): Family {
  return { description, fallback, accepts: ({ kind }) => kind === fallback.kind };
}

function readsStrings(family: Family): Family {
  return { ...family, convert: ({ kind }) => (kind === 'string' ? family.fallback : undefined) };
}

const FAMILIES = {
  any: { description: 'any value', accepts: () => true, fallback: VOID },
  orderable: { description: 'a value that can be ordered', accepts: isOrderable, fallback: VOID },
  numeric: readsStrings({ description: 'a number', accepts: isNumeric, fallback: DOUBLE }),
  integral: { description: 'a whole number', accepts: isIntegral, fallback: INT },
  decimal: {
    ...ofKind('a decimal', decimalFor(VOID)),
    convert: (type) => (isNumeric(type) || type.kind === 'string' ? decimalFor(type) : undefined),
  },
  anyTimestamp: {
    description: 'a timestamp',
    accepts: ({ kind }) => kind === 'timestamp' || kind === 'timestamp_ntz',
    fallback: TIMESTAMP,
    convert: ({ kind }) => (kind === 'string' || kind === 'date' ? TIMESTAMP : undefined),
  },
  yearMonthInterval: ofKind('a year-month interval', YEAR_MONTH_INTERVAL),
  dayTimeInterval: ofKind('a day-time interval', DAY_TIME_INTERVAL),
  array: ofKind('an array', arrayType(VOID)),
  map: ofKind('a map', { kind: 'map', key: VOID, value: VOID }),
} satisfies Record<string, Family>;

/** What a parameter takes: a type, a family of types, or the first of several that fits. */
export type Expected = DataType | keyof typeof FAMILIES | readonly Expected[];

function isChoice(expected: Expected): expected is readonly Expected[] {
  return Array.isArray(expected);
}

export function accepts(expected: Expected, type: DataType): boolean {
  if (isChoice(expected)) return expected.some((choice) => accepts(choice, type));
  return typeof expected === 'string' ? FAMILIES[expected].accepts(type) : sameType(expected, type);
}

/** Spark's ANSI store assignment. */
function isAssignable(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || sameType(from, to)) return true;
  if (isNested(from)) return everyPart(from, to, isAssignable);
  if (to.kind === 'string') return true;
  return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}

/** The type that Spark converts an argument to, or undefined when it refuses the argument. */
export function implicitType(type: DataType, expected: Expected): DataType | undefined {
  if (type.kind === 'unknown' || accepts(expected, type)) return type;
  if (isChoice(expected)) return expected.map((choice) => implicitType(type, choice)).find(Boolean);
  if (typeof expected === 'string') {
    const family: Family = FAMILIES[expected];
    return type.kind === 'void' ? family.fallback : family.convert?.(type);
  }
  const isReadFromString =
    type.kind === 'string' && !isNested(expected) && !['calendarInterval', 'void'].includes(expected.kind);
  return isReadFromString || isAssignable(type, expected) ? expected : undefined;
}

export function describeExpected(expected: Expected): string {
  if (isChoice(expected)) return expected.map(describeExpected).join(' or ');
  if (typeof expected === 'string') return FAMILIES[expected].description;
  const name = typeName(expected);
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** Writes out a cast that Spark adds by itself. It does not check that the cast is allowed. */
export function castTo(operand: Expr, type: DataType): Expr {
  if (operand.type.kind === 'unknown' || type.kind === 'unknown' || sameType(operand.type, type)) return operand;
  return { kind: 'cast', mode: 'implicit', operand, type, span: operand.span };
}
