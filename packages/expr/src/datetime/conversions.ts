import { checkedMicros, floorDivide, MICROS_PER_DAY, MICROS_PER_SECOND, SECONDS_PER_DAY } from './micros';
import { offsetOfLocal } from './regions';
import { timeZoneNamed, type TimeZone } from './time-zone';

/** What a zone's clocks and calendars show at an instant. */
export interface WallClock {
  readonly days: number;
  readonly secondOfDay: number;
  readonly microOfSecond: number;
  /** Seconds ahead of UTC. When reading a clock back, it settles a time that occurs twice. */
  readonly offset?: number;
}

/** A timestamp_ntz is stored as the timestamp that has its wall clock in UTC. */
export function zoneOfType(kind: string, timeZone: string): string {
  return kind === 'timestamp_ntz' ? 'UTC' : timeZone;
}

export function wallClockAt(micros: bigint, zone: TimeZone): Required<WallClock> {
  const wholeSeconds = floorDivide(micros, MICROS_PER_SECOND);
  const epochSecond = Number(wholeSeconds);
  const offset = zone.offsetAt(epochSecond);
  const days = Math.floor((epochSecond + offset) / SECONDS_PER_DAY);
  return {
    days,
    secondOfDay: epochSecond + offset - days * SECONDS_PER_DAY,
    microOfSecond: Number(micros - wholeSeconds * MICROS_PER_SECOND),
    offset,
  };
}

/** The result may be outside a timestamp's range. */
export function instantOf({ days, secondOfDay, microOfSecond, offset }: WallClock, zone: TimeZone): bigint {
  const localSecond = days * SECONDS_PER_DAY + secondOfDay;
  const epochSecond = localSecond - (zone.fixedOffset ?? offsetOfLocal(zone.offsetAt, localSecond, offset));
  const micros = epochSecond * 1e6 + microOfSecond;
  // Within three centuries of 1970 a double is exact, and much faster.
  if (Math.abs(micros) < 9e15) return BigInt(micros);
  return BigInt(epochSecond) * MICROS_PER_SECOND + BigInt(microOfSecond);
}

export function timeOfDay(secondOfDay: number): { hour: number; minute: number; second: number } {
  return { hour: Math.floor(secondOfDay / 3600), minute: Math.floor(secondOfDay / 60) % 60, second: secondOfDay % 60 };
}

/** Undefined when there is no such time. */
export function validSecondOfDay(hour: number, minute: number, second: number): number | undefined {
  if (Math.min(hour, minute, second) < 0 || hour > 23 || minute > 59 || second > 59) return undefined;
  return hour * 3600 + minute * 60 + second;
}

function offsetMicros(seconds: number): bigint {
  return BigInt(seconds * 1e6);
}

function secondOf(micros: bigint): number {
  return Number(floorDivide(micros, MICROS_PER_SECOND));
}

/** A timestamp as the timestamp_ntz that the zone's clocks show. */
export function toLocalMicros(micros: bigint, timeZone: string): bigint {
  return checkedMicros(micros + offsetMicros(timeZoneNamed(timeZone).offsetAt(secondOf(micros))));
}

export function fromLocalMicros(local: bigint, timeZone: string): bigint {
  return checkedMicros(local - offsetMicros(offsetOfLocal(timeZoneNamed(timeZone).offsetAt, secondOf(local))));
}

/** The first instant of the day, which is not midnight where the clocks skip that. */
export function dateToTimestamp(days: number, timeZone: string): bigint {
  return fromLocalMicros(BigInt(days) * MICROS_PER_DAY, timeZone);
}

export function timestampToDate(micros: bigint, timeZone: string): number {
  return wallClockAt(micros, timeZoneNamed(timeZone)).days;
}
