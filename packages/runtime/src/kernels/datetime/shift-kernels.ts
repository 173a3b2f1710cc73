import {
  addMonths,
  checkedCount,
  civilFromDays,
  daysInMonth,
  floorModulo,
  fromLocalMicros,
  timeZoneNamed,
  toLocalMicros,
  ValueError,
  WEEKDAY_NAMES,
  weekdayOf,
  zoneOfType,
} from '@gemline/expr';
import { plain, strict } from '../define-kernel';
import type { Kernels } from '../kernel';
import { addUnits, monthsBetween, unitsBetween } from './timestamp-units';
import { truncateDate, truncateTimestamp } from './truncate';

const WEEKDAYS_BY_NAME = new Map(
  WEEKDAY_NAMES.flatMap((name, weekday) =>
    [2, 3, name.length].map((length) => [name.slice(0, length).toUpperCase(), weekday]),
  ),
);

function nextDay(days: number, name: string): number {
  const weekday = WEEKDAYS_BY_NAME.get(name.toUpperCase());
  if (weekday === undefined) throw new ValueError('invalid-weekday', `'${name}' is not a weekday, such as 'Mon'.`);
  return (days + 1 + floorModulo(weekday - weekdayOf(days + 1), 7)) | 0;
}

function lastDay(days: number): number {
  const { year, month, day } = civilFromDays(days);
  return (days + daysInMonth(year, month) - day) | 0;
}

function convertZone(from: string, to: string, local: bigint): bigint {
  return toLocalMicros(fromLocalMicros(local, from), to);
}

export const SHIFT_KERNELS: Kernels = {
  date_add: plain((date: number, days: number) => (date + days) | 0),
  date_sub: plain((date: number, days: number) => (date - days) | 0),
  datediff: plain((end: number, start: number) => (end - start) | 0),
  add_months: plain((date: number, months: number) => checkedCount(addMonths(date, months))),
  months_between: strict(
    (_call, { timeZone }) =>
      (end: bigint, start: bigint, rounds = true) =>
        monthsBetween(end, start, rounds, timeZone),
  ),
  last_day: plain(lastDay),
  next_day: plain(nextDay),
  timestampadd: strict(({ type }, { timeZone }) => {
    const zone = timeZoneNamed(zoneOfType(type.kind, timeZone));
    return (unit: string, count: bigint, micros: bigint) => addUnits(unit, count, micros, zone);
  }),
  timestampdiff: strict((_call, { timeZone }) => {
    const zone = timeZoneNamed(timeZone);
    return (unit: string, start: bigint, end: bigint) => unitsBetween(unit, start, end, zone);
  }),
  trunc: plain(truncateDate),
  date_trunc: strict(
    (_call, { timeZone }) =>
      (unit: string, micros: bigint) =>
        truncateTimestamp(unit, micros, timeZone),
  ),
  from_utc_timestamp: plain(toLocalMicros),
  to_utc_timestamp: plain(fromLocalMicros),
  convert_timezone: strict(({ args }, { timeZone }) =>
    args.length === 3 ? convertZone : (to: string, local: bigint) => convertZone(timeZone, to, local),
  ),
};
