import type {
  DataType,
  DayTimeIntervalType,
  DayTimeUnit,
  YearMonthIntervalType,
  YearMonthUnit,
} from '../../types/data-type';
import type { Value } from '../../values/value';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from '../micros';

export type AnsiIntervalType = YearMonthIntervalType | DayTimeIntervalType;
export type IntervalUnit = YearMonthUnit | DayTimeUnit;

export const YEAR_MONTH_INTERVAL: YearMonthIntervalType = { kind: 'yearMonthInterval', start: 'year', end: 'month' };
export const DAY_TIME_INTERVAL: DayTimeIntervalType = { kind: 'dayTimeInterval', start: 'day', end: 'second' };

export const MONTHS_PER_UNIT: Readonly<Record<YearMonthUnit, number>> = { year: 12, month: 1 };
export const MICROS_PER_UNIT: Readonly<Record<DayTimeUnit, bigint>> = {
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
};

export const INTERVAL_UNITS: readonly IntervalUnit[] = ['year', 'month', 'day', 'hour', 'minute', 'second'];

/** What is written before a unit's digits when a larger unit comes first. */
export const UNIT_SEPARATORS: Readonly<Record<IntervalUnit, string>> = {
  year: '',
  month: '-',
  day: '',
  hour: ' ',
  minute: ':',
  second: ':',
};

export function isYearMonthUnit(unit: string): unit is YearMonthUnit {
  return unit === 'year' || unit === 'month';
}

export function isAnsiInterval(type: DataType): type is AnsiIntervalType {
  return type.kind === 'yearMonthInterval' || type.kind === 'dayTimeInterval';
}

/** In months or microseconds. */
export function unitSize(unit: IntervalUnit): bigint {
  return isYearMonthUnit(unit) ? BigInt(MONTHS_PER_UNIT[unit]) : MICROS_PER_UNIT[unit];
}

export function unitsOf({ start, end }: AnsiIntervalType): IntervalUnit[] {
  return INTERVAL_UNITS.slice(INTERVAL_UNITS.indexOf(start), INTERVAL_UNITS.indexOf(end) + 1);
}

/** `DAY TO SECOND`, or `DAY` alone. */
export function intervalQualifier({ start, end }: AnsiIntervalType): string {
  return (start === end ? start : `${start} to ${end}`).toUpperCase();
}

/** The narrowest type that has all the units. Undefined when they are not all of one kind. */
export function intervalTypeOf(units: readonly string[]): AnsiIntervalType | undefined {
  const used = INTERVAL_UNITS.filter((unit) => units.includes(unit));
  const [start, end] = [used[0], used[used.length - 1]];
  if (used.length === 0 || used.length !== new Set(units).size) return undefined;
  if (isYearMonthUnit(start)) return isYearMonthUnit(end) ? { kind: 'yearMonthInterval', start, end } : undefined;
  return isYearMonthUnit(end) ? undefined : { kind: 'dayTimeInterval', start, end };
}

/** Undefined unless both are year-month intervals or both are day-time intervals. */
export function widerInterval(left: DataType, right: DataType): AnsiIntervalType | undefined {
  if (!isAnsiInterval(left) || !isAnsiInterval(right)) return undefined;
  return intervalTypeOf([left.start, left.end, right.start, right.end]);
}

/** Drops what is smaller than the type's last unit. Seconds keep their fraction. */
export function truncateInterval(value: Value, type: AnsiIntervalType): Value {
  if (type.kind === 'yearMonthInterval') return (value as number) - ((value as number) % MONTHS_PER_UNIT[type.end]);
  return type.end === 'second' ? value : (value as bigint) - ((value as bigint) % MICROS_PER_UNIT[type.end]);
}
