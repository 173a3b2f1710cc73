/** A day of the proleptic Gregorian calendar. Year 0 is 1 BC. `Date` cannot serve: Spark's range is far wider. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The calendar, weekdays included, repeats every 400 years. */
export const DAYS_PER_CYCLE = 146_097;
/** The arithmetic counts years from 1 March, so that a leap day is the last of its year. */
const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAY_NAMES: readonly string[] = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export function floorModulo(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

export function daysInMonth(year: number, month: number): number {
  const isLeapFebruary = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return isLeapFebruary ? 29 : MONTH_LENGTHS[month - 1];
}

function daysBeforeYear(yearOfCycle: number): number {
  return yearOfCycle * 365 + Math.floor(yearOfCycle / 4) - Math.floor(yearOfCycle / 100);
}

function daysBeforeMonth(monthsSinceMarch: number): number {
  return Math.floor((153 * monthsSinceMarch + 2) / 5);
}

/** Days since 1970-01-01. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const cycle = Math.floor(marchYear / 400);
  const dayOfCycle = daysBeforeYear(marchYear - cycle * 400) + daysBeforeMonth((month + 9) % 12) + day - 1;
  return cycle * DAYS_PER_CYCLE + dayOfCycle - DAYS_FROM_MARCH_OF_YEAR_0;
}

export function civilFromDays(days: number): CivilDate {
  const cycle = Math.floor((days + DAYS_FROM_MARCH_OF_YEAR_0) / DAYS_PER_CYCLE);
  const dayOfCycle = days + DAYS_FROM_MARCH_OF_YEAR_0 - cycle * DAYS_PER_CYCLE;
  const leapDays = Math.floor(dayOfCycle / 1460) - Math.floor(dayOfCycle / 36_524) + Math.floor(dayOfCycle / 146_096);
  const yearOfCycle = Math.floor((dayOfCycle - leapDays) / 365);
  const daysSinceMarch = dayOfCycle - daysBeforeYear(yearOfCycle);
  const monthsSinceMarch = Math.floor((5 * daysSinceMarch + 2) / 153);
  const month = ((monthsSinceMarch + 2) % 12) + 1;
  return {
    year: cycle * 400 + yearOfCycle + (month <= 2 ? 1 : 0),
    month,
    day: daysSinceMarch - daysBeforeMonth(monthsSinceMarch) + 1,
  };
}

/** Undefined when there is no such day, or it is outside the range of Spark's DATE. */
export function validDays(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const days = daysFromCivil(year, month, day);
  return (days | 0) === days ? days : undefined;
}

/** 0 is Monday. */
export function weekdayOf(days: number): number {
  return floorModulo(days + 3, 7);
}

export function dayOfYear(days: number): number {
  return days - daysFromCivil(civilFromDays(days).year, 1, 1) + 1;
}

export function quarterOf(month: number): number {
  return Math.ceil(month / 3);
}

/** An ISO week belongs to the year of its Thursday. */
export function isoWeekOf(days: number): { year: number; week: number } {
  const thursday = days - weekdayOf(days) + 3;
  return { year: civilFromDays(thursday).year, week: Math.ceil(dayOfYear(thursday) / 7) };
}

/** A day that the new month lacks becomes its last. */
export function addMonths(days: number, months: number): number {
  const start = civilFromDays(days);
  const monthCount = start.year * 12 + start.month - 1 + months;
  const year = Math.floor(monthCount / 12);
  const month = monthCount - year * 12 + 1;
  return daysFromCivil(year, month, Math.min(start.day, daysInMonth(year, month)));
}
