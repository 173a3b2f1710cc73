import {
  addMonths,
  checkedMicros,
  instantOf,
  MICROS_PER_DAY,
  wallClockAt,
  type CalendarInterval,
  type TimeZone,
} from '@gemline/expr';

/** Keeps the time of day, across daylight saving too. */
function changeDate(micros: bigint, zone: TimeZone, change: (days: number) => number): bigint {
  const clock = wallClockAt(micros, zone);
  return instantOf({ ...clock, days: change(clock.days) }, zone);
}

/** Months and days move the calendar, and the microseconds are elapsed time. */
export function addInterval(start: bigint, { months, days, micros }: CalendarInterval, zone: TimeZone): bigint {
  const afterMonths = months === 0 ? start : changeDate(start, zone, (date) => addMonths(date, months));
  const afterDays = days === 0 ? afterMonths : changeDate(afterMonths, zone, (date) => date + days);
  return checkedMicros(afterDays + micros);
}

/** Spark takes each 24 hours of a day-time interval as a calendar day. */
export function asCalendarInterval(amount: number | bigint | CalendarInterval): CalendarInterval {
  if (typeof amount === 'object') return amount;
  if (typeof amount === 'number') return { months: amount, days: 0, micros: 0n };
  return { months: 0, days: Number(amount / MICROS_PER_DAY), micros: amount % MICROS_PER_DAY };
}

/** As a timestamp_ntz, which may be outside that type's range. */
export function wallMicros(micros: bigint, zone: TimeZone): bigint {
  return micros + BigInt(wallClockAt(micros, zone).offset * 1e6);
}
