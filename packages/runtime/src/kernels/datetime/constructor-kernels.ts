import {
  checkedCount,
  checkedMicros,
  dateToTimestamp,
  DAYS_PER_CYCLE,
  formatDecimal,
  fromLocalMicros,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  timeZoneNamed,
  validDays,
  validSecondOfDay,
  ValueError,
  zoneOfType,
  type CallExpr,
  type Value,
} from '@gemline/expr';
import { nullOnFailure, plain, strict, type Environment, type Kernels } from '../define/kernel';
import { checkedInterval } from './interval-arithmetic';

function makeDate(year: number, month: number, day: number): number {
  const days = validDays(year, month, day);
  if (days !== undefined) return days;
  throw new ValueError('invalid-datetime', `There is no date with year ${year}, month ${month} and day ${day}.`);
}

const LARGEST_JAVA_YEAR = 999_999_999;

/** Java takes years far beyond those of a date. The timestamp then overflows, which the try_ form does not hide. */
function farDate(year: number, month: number, day: number): number {
  const days = Math.abs(year) <= LARGEST_JAVA_YEAR ? validDays(year % 400, month, day) : undefined;
  return days === undefined ? makeDate(year, month, day) : days + Math.trunc(year / 400) * DAYS_PER_CYCLE;
}

/** A second of exactly 60 is the start of the next minute. */
function makeTime(hour: number, minute: number, micros: bigint): bigint {
  const second = validSecondOfDay(hour, minute, 0);
  if (second !== undefined && micros >= 0n && micros <= MICROS_PER_MINUTE)
    return BigInt(second) * MICROS_PER_SECOND + micros;
  const parts = `hour ${hour}, minute ${minute} and second ${formatDecimal(micros, 6)}`;
  throw new ValueError('invalid-datetime', `There is no time with ${parts}.`);
}

function bindTimestamp({ args, type }: CallExpr, { timeZone }: Environment): (...parts: never[]) => Value {
  const ownZone = zoneOfType(type.kind, timeZone);
  if (args.length < 6) return (days: number) => dateToTimestamp(days, ownZone);
  return (year: number, month: number, day: number, hour: number, minute: number, micros: bigint, zone = ownZone) => {
    // An unknown zone fails first, and even the try_ form lets that through.
    timeZoneNamed(zone);
    return fromLocalMicros(BigInt(farDate(year, month, day)) * MICROS_PER_DAY + makeTime(hour, minute, micros), zone);
  };
}

function timeMicros(hours: number, minutes: number, micros: bigint): bigint {
  return BigInt(hours) * MICROS_PER_HOUR + BigInt(minutes) * MICROS_PER_MINUTE + micros;
}

export const CONSTRUCTOR_KERNELS: Kernels = {
  make_date: plain(makeDate),
  make_timestamp: strict(bindTimestamp),
  make_timestamp_ntz: strict(bindTimestamp),
  try_make_timestamp: strict((call, environment) =>
    nullOnFailure(bindTimestamp(call, environment), 'invalid-datetime'),
  ),
  make_ym_interval: plain((years = 0, months = 0) => checkedCount(checkedCount(years * 12) + months)),
  make_dt_interval: plain((days = 0, hours = 0, minutes = 0, micros = 0n) =>
    checkedMicros(checkedMicros(BigInt(days) * MICROS_PER_DAY) + timeMicros(hours, minutes, micros)),
  ),
  make_interval: plain((years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, micros = 0n) =>
    checkedInterval({
      months: checkedCount(years * 12) + months,
      days: checkedCount(weeks * 7) + days,
      micros: timeMicros(hours, minutes, micros),
    }),
  ),
};
