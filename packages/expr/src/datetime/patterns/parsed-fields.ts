import { civilFromDays, daysFromCivil, validDays } from '../calendar';
import { validSecondOfDay, type WallClock } from '../conversions';
import type { TimeZone } from '../time-zone';

/** What a text has given so far. Numbers are kept by their pattern letter, and are not checked yet. */
export interface ParsedFields {
  values: Record<string, number | undefined>;
  zone: TimeZone | undefined;
  offset: number | undefined;
}

/** Reads at `position`, and returns the position after what it read, or `NO_MATCH`. */
export type Reader = (text: string, position: number, fields: ParsedFields) => number;

export const NO_MATCH = -1;

/** Every field is there from the start, so that all parses share one object shape. */
export function emptyFields(): ParsedFields {
  const none = undefined;
  const values = {
    G: none,
    y: none,
    D: none,
    M: none,
    d: none,
    a: none,
    h: none,
    K: none,
    k: none,
    H: none,
    m: none,
    s: none,
    S: none,
  };
  return { values, zone: none, offset: none };
}

/** A field that a pattern has twice must be the same both times. */
export function setField({ values }: ParsedFields, letter: string, value: number, end: number): number {
  if ((values[letter] ?? value) !== value) return NO_MATCH;
  values[letter] = value;
  return end;
}

function resolveYear({ values: { G: era, y: year } }: ParsedFields, hasEra: boolean): number | undefined {
  if (year === undefined || !hasEra) return year ?? 1970;
  if (year < 1) return undefined;
  if (era === undefined) return 1970;
  return era === 1 ? year : 1 - year;
}

function resolveDays(fields: ParsedFields, hasEra: boolean): number | undefined {
  const { D: dayOfYear, M: month, d: day } = fields.values;
  const year = resolveYear(fields, hasEra);
  if (year === undefined) return undefined;
  if (dayOfYear === undefined) return validDays(year, month ?? 1, day ?? 1);
  const date = civilFromDays(daysFromCivil(year, 1, dayOfYear));
  const agrees = date.year === year && date.month === (month ?? date.month) && date.day === (day ?? date.day);
  return agrees ? validDays(year, date.month, date.day) : undefined;
}

/** Merges a clock's hour, from 1 to `period`, with the same hour counted from 0. NaN when they cannot both hold. */
function mergeHours(clockHour: number | undefined, hour: number | undefined, period: number): number | undefined {
  if (clockHour === undefined) return hour;
  const merged = clockHour % period;
  return clockHour >= 1 && clockHour <= period && merged === (hour ?? merged) ? merged : NaN;
}

function resolveHour({ values }: ParsedFields): number | undefined {
  const ofDay = mergeHours(values.k, values.H, 24);
  const ofHalfDay = mergeHours(values.h, values.K, 12);
  const hour = ofDay ?? (values.a ?? 0) * 12 + (ofHalfDay ?? 0);
  const half = hour < 12 ? 0 : 1;
  const agrees = hour % 12 === (ofHalfDay ?? hour % 12) && half === (values.a ?? half);
  // Java compares the hours only if it can build a time, which it cannot when a unit in between is missing.
  const hasGap =
    values.m === undefined ? (values.s ?? values.S) !== undefined : values.s === undefined && values.S !== undefined;
  const isCompared = ofDay === undefined || !hasGap || (values.a !== undefined && ofHalfDay !== undefined);
  return (agrees || !isCompared) && !Number.isNaN(hour + (ofHalfDay ?? 0)) ? hour : undefined;
}

/** Checks the fields against each other. What the pattern lacks comes from 1970-01-01 00:00:00. */
export function resolveFields(fields: ParsedFields, hasEra: boolean): WallClock | undefined {
  const { m: minute = 0, s: second = 0, S: nanos = 0 } = fields.values;
  const days = resolveDays(fields, hasEra);
  const hour = resolveHour(fields);
  const secondOfDay = hour === undefined ? undefined : validSecondOfDay(hour, minute, second);
  if (days === undefined || secondOfDay === undefined) return undefined;
  return { days, secondOfDay, microOfSecond: Math.floor(nanos / 1000) };
}
