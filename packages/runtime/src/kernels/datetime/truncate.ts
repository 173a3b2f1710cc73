import {
  checkedMicros,
  civilFromDays,
  dateToTimestamp,
  daysFromCivil,
  floorDivide,
  instantOf,
  MICROS_PER_MILLI,
  MICROS_PER_SECOND,
  quarterOf,
  SECONDS_PER_DAY,
  timeZoneNamed,
  wallClockAt,
  weekdayOf,
} from '@gemline/expr';

const SECONDS_PER_UNIT = new Map([
  ['minute', 60],
  ['hour', 3600],
  ['day', SECONDS_PER_DAY],
  ['dd', SECONDS_PER_DAY],
]);
const MICROS_PER_UNIT = new Map([
  ['microsecond', 1n],
  ['millisecond', MICROS_PER_MILLI],
  ['second', MICROS_PER_SECOND],
]);

/** Null for a unit that Spark does not know, even in ANSI mode. */
export function truncateDate(days: number, unit: string): number | null {
  const { year, month } = civilFromDays(days);
  switch (unit.toLowerCase()) {
    case 'week':
      return days - weekdayOf(days);
    case 'month':
    case 'mon':
    case 'mm':
      return daysFromCivil(year, month, 1);
    case 'quarter':
      return daysFromCivil(year, quarterOf(month) * 3 - 2, 1);
    case 'year':
    case 'yyyy':
    case 'yy':
      return daysFromCivil(year, 1, 1);
    default:
      return null;
  }
}

export function truncateTimestamp(unit: string, micros: bigint, timeZone: string): bigint | null {
  const step = MICROS_PER_UNIT.get(unit.toLowerCase());
  if (step) return checkedMicros(floorDivide(micros, step) * step);
  const zone = timeZoneNamed(timeZone);
  const clock = wallClockAt(micros, zone);
  const seconds = SECONDS_PER_UNIT.get(unit.toLowerCase());
  if (seconds) {
    const secondOfDay = clock.secondOfDay - (clock.secondOfDay % seconds);
    return checkedMicros(instantOf({ ...clock, secondOfDay, microOfSecond: 0 }, zone));
  }
  const days = truncateDate(clock.days, unit);
  return days === null ? null : dateToTimestamp(days, timeZone);
}
