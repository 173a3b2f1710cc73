import {
  checkedCount,
  checkedMicros,
  civilFromDays,
  dateToTimestamp,
  daysInMonth,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MILLI,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  SECONDS_PER_DAY,
  timestampToDate,
  wallClockAt,
  type CivilDate,
  type TimestampUnit,
  type TimeZone,
} from '@gemline/expr';
import { addInterval, asCalendarInterval, wallMicros } from './shift';

/** A number is months, and a bigint is microseconds, as in the two kinds of interval. */
const UNIT_SIZES: Record<TimestampUnit | 'dayofyear', number | bigint> = {
  year: 12,
  quarter: 3,
  month: 1,
  week: 7n * MICROS_PER_DAY,
  day: MICROS_PER_DAY,
  dayofyear: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
  millisecond: MICROS_PER_MILLI,
  microsecond: 1n,
};

function sizeOf(unit: string): number | bigint {
  return UNIT_SIZES[unit.toLowerCase() as TimestampUnit];
}

export function addUnits(unit: string, count: bigint, micros: bigint, zone: TimeZone): bigint {
  const size = sizeOf(unit);
  const amount = typeof size === 'number' ? checkedCount(Number(count) * size) : checkedMicros(count * size);
  // Unlike an interval of 24 hours, 24 of the unit HOUR are elapsed time.
  if (typeof amount === 'bigint' && size < MICROS_PER_DAY) return checkedMicros(micros + amount);
  return addInterval(micros, asCalendarInterval(amount), zone);
}

function monthsApart(start: CivilDate, end: CivilDate): number {
  return (end.year - start.year) * 12 + end.month - start.month;
}

/** As Java's `ChronoUnit.MONTHS.between`: a last day that is not complete does not count. */
function wholeMonths(startMicros: bigint, endMicros: bigint, zone: TimeZone): number {
  const [start, end] = [wallClockAt(startMicros, zone), wallClockAt(endMicros, zone)];
  const timeOrder = Math.sign(end.secondOfDay - start.secondOfDay || end.microOfSecond - start.microOfSecond);
  const dayOrder = Math.sign(end.days - start.days);
  const [first, last] = [civilFromDays(start.days), civilFromDays(end.days - (timeOrder === -dayOrder ? dayOrder : 0))];
  return Math.trunc((monthsApart(first, last) * 32 + last.day - first.day) / 32);
}

export function unitsBetween(unit: string, start: bigint, end: bigint, zone: TimeZone): bigint {
  const size = sizeOf(unit);
  if (typeof size === 'number') return BigInt(Math.trunc(wholeMonths(start, end, zone) / size));
  return checkedMicros((wallMicros(end, zone) - wallMicros(start, zone)) / size);
}

export function monthsBetween(endMicros: bigint, startMicros: bigint, rounds: boolean, timeZone: string): number {
  const [start, end] = [startMicros, endMicros].map((micros) => {
    const days = timestampToDate(micros, timeZone);
    const date = civilFromDays(days);
    const elapsed = Number((micros - dateToTimestamp(days, timeZone)) / MICROS_PER_SECOND);
    return {
      ...date,
      isLast: date.day === daysInMonth(date.year, date.month),
      seconds: date.day * SECONDS_PER_DAY + elapsed,
    };
  });
  const whole = monthsApart(start, end);
  if (start.day === end.day || (start.isLast && end.isLast)) return whole;
  const months = whole + (end.seconds - start.seconds) / (31 * SECONDS_PER_DAY);
  // Java rounds to a long, which has no negative zero.
  return rounds ? Math.round(months * 1e8) / 1e8 + 0 : months;
}
