import { civilFromDays } from './calendar';
import { timeOfDay, wallClockAt } from './conversions';
import { padDigits } from './format-offset';
import { timeZoneNamed } from './time-zone';

/** A year that needs more digits than `width` gets a plus sign, as in ISO 8601. */
export function formatYear(year: number, width: number): string {
  const digits = padDigits(Math.abs(year), width);
  if (year < 0) return `-${digits}`;
  return digits.length > width && width >= 4 ? `+${digits}` : digits;
}

/** The decimal point and its digits without trailing zeros, or nothing. */
export function formatFraction(micros: number | bigint): string {
  return micros ? `.${padDigits(micros, 6).replace(/0+$/, '')}` : '';
}

/** As `CAST(date AS STRING)`. */
export function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  return `${formatYear(year, 4)}-${padDigits(month)}-${padDigits(day)}`;
}

/** As `CAST(timestamp AS STRING)`. For a timestamp_ntz the zone is UTC. */
export function formatTimestamp(micros: bigint, timeZone: string): string {
  const { days, secondOfDay, microOfSecond } = wallClockAt(micros, timeZoneNamed(timeZone));
  const { hour, minute, second } = timeOfDay(secondOfDay);
  const time = `${padDigits(hour)}:${padDigits(minute)}:${padDigits(second)}`;
  return `${formatDate(days)} ${time}${formatFraction(microOfSecond)}`;
}
