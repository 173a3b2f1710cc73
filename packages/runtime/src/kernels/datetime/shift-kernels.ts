import {
  addMonths,
  checkedCount,
  civilFromDays,
  daysInMonth,
  floorModulo,
  fromLocalMicros,
  remember,
  timeZoneNamed,
  toLocalMicros,
  ValueError,
  WEEKDAY_NAMES,
  weekdayOf,
  zoneOfType,
  type Value,
} from '@gemline/expr';
import { lazy, plain, strict, type Kernels, type LazyArguments } from '../define/kernel';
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

/** Spark reads the unit first, and for one that it does not know never computes the value. Any `sample` tells which. */
function unitFirst<Time extends Value>(
  unitPosition: 0 | 1,
  sample: Time,
  truncate: (time: Time, unit: string) => Value,
): (args: LazyArguments) => Value {
  const isKnown = remember((unit: string) => truncate(sample, unit) !== null);
  return (args) => {
    const unit = args.value(unitPosition) as string | null;
    if (unit === null || !isKnown(unit)) return null;
    const time = args.value(1 - unitPosition);
    return time === null ? null : truncate(time as Time, unit);
  };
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
  trunc: lazy(() => unitFirst(1, 0, truncateDate)),
  date_trunc: lazy((_call, { timeZone }) =>
    unitFirst(0, 0n, (micros: bigint, unit) => truncateTimestamp(unit, micros, timeZone)),
  ),
  from_utc_timestamp: plain(toLocalMicros),
  to_utc_timestamp: plain(fromLocalMicros),
  convert_timezone: strict(({ args }, { timeZone }) =>
    args.length === 3 ? convertZone : (to: string, local: bigint) => convertZone(timeZone, to, local),
  ),
};
