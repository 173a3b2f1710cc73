import { trimBlanks } from '../values/strings';
import { validDays } from './calendar';
import { instantOf, timestampToDate, validSecondOfDay, type WallClock } from './conversions';
import { fitsMicros, fractionMicros } from './micros';
import { findTimeZone, timeZoneNamed, type TimeZone } from './time-zone';

/** Anything may follow a whole date, after a space or a T. */
const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
/** Whatever follows the seconds is a zone. */
const TIME = String.raw`(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?`;
const TIMESTAMP = new RegExp(String.raw`^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T]${TIME})?)?)?$`, 's');
/** Its first three groups are empty, so that both have the time in the same groups. */
const TIME_ALONE = new RegExp(String.raw`^()()()(?:T|(?=\d+:))${TIME}$`, 's');

/** Nearly all data is spelled so, and fixed places are read several times faster than captured groups. */
const PLAIN_DATE = /^\d{4}-\d\d-\d\d$/;
const PLAIN_TIMESTAMP = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d$/;

function twoDigits(text: string, start: number): number {
  return (text.charCodeAt(start) - 48) * 10 + text.charCodeAt(start + 1) - 48;
}

function plainDays(text: string): number | undefined {
  return validDays(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
}

function plainTimestamp(text: string, timeZone: string): bigint | undefined {
  const days = plainDays(text);
  const secondOfDay = validSecondOfDay(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));
  if (days === undefined || secondOfDay === undefined) return undefined;
  return instantOf({ days, secondOfDay, microOfSecond: 0 }, timeZoneNamed(timeZone));
}

function daysOf([, year, month = '1', day = '1']: RegExpExecArray): number | undefined {
  return validDays(Number(year), Number(month), Number(day));
}

/** As `CAST(text AS DATE)`. Undefined when the text is not a date. */
export function parseDate(text: string): number | undefined {
  if (PLAIN_DATE.test(text)) return plainDays(text);
  const match = DATE.exec(trimBlanks(text));
  return match ? daysOf(match) : undefined;
}

function zoneOf(match: RegExpExecArray, fallback: string): TimeZone | undefined {
  return match[8] === undefined ? timeZoneNamed(fallback) : findTimeZone(trimBlanks(match[8]));
}

function instantOn(days: number | undefined, match: RegExpExecArray, zone: TimeZone): bigint | undefined {
  const [, , , , hour = '0', minute = '0', second = '0', fraction] = match;
  const secondOfDay = validSecondOfDay(Number(hour), Number(minute), Number(second));
  if (days === undefined || secondOfDay === undefined) return undefined;
  const clock: WallClock = { days, secondOfDay, microOfSecond: fraction ? fractionMicros(fraction) : 0 };
  const micros = instantOf(clock, zone);
  return fitsMicros(micros) ? micros : undefined;
}

/** As `CAST(text AS TIMESTAMP)`. A zone in the text wins over `timeZone`, and a time alone is taken as today's. */
export function parseTimestamp(text: string, timeZone: string): bigint | undefined {
  if (PLAIN_TIMESTAMP.test(text)) return plainTimestamp(text, timeZone);
  const trimmed = trimBlanks(text);
  const match = TIMESTAMP.exec(trimmed) ?? TIME_ALONE.exec(trimmed);
  const zone = match && zoneOf(match, timeZone);
  if (!match || !zone) return undefined;
  const days = match[1] === '' ? timestampToDate(BigInt(Date.now()) * 1000n, zone.id) : daysOf(match);
  return instantOn(days, match, zone);
}

/** As `CAST(text AS TIMESTAMP_NTZ)`. A zone in the text must exist, and is ignored. */
export function parseTimestampNtz(text: string): bigint | undefined {
  if (PLAIN_TIMESTAMP.test(text)) return plainTimestamp(text, 'UTC');
  const match = TIMESTAMP.exec(trimBlanks(text));
  return match && zoneOf(match, 'UTC') ? instantOn(daysOf(match), match, timeZoneNamed('UTC')) : undefined;
}

export function isTimeAlone(text: string): boolean {
  return TIME_ALONE.test(trimBlanks(text));
}
