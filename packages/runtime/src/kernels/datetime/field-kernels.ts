import {
  civilFromDays,
  datetimeField,
  dayOfYear,
  foldConstant,
  isInterval,
  isoWeekOf,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MONTH_NAMES,
  quarterOf,
  timeOfDay,
  timeZoneNamed,
  wallClockAt,
  WEEKDAY_NAMES,
  weekdayOf,
  zoneOfType,
  type CalendarInterval,
  type DataType,
  type DatetimeField,
  type Value,
  type WallClock,
} from '@gemline/expr/internal';
import { plain, strict, type Kernel, type Kernels } from '../define/kernel';
import type { Amount } from './interval-arithmetic';
import { asCalendarInterval } from './shift';

const DATE_FIELDS = {
  year: (days) => civilFromDays(days).year,
  yearofweek: (days) => isoWeekOf(days).year,
  quarter: (days) => quarterOf(civilFromDays(days).month),
  month: (days) => civilFromDays(days).month,
  week: (days) => isoWeekOf(days).week,
  day: (days) => civilFromDays(days).day,
  dayofweek: (days) => weekdayOf(days + 1) + 1,
  dayofweek_iso: (days) => weekdayOf(days) + 1,
  doy: dayOfYear,
} satisfies Partial<Record<DatetimeField, (days: number) => number>>;

const INTERVAL_FIELDS: Partial<Record<DatetimeField, (interval: CalendarInterval) => Value>> = {
  year: ({ months }) => Math.trunc(months / 12) | 0,
  month: ({ months }) => (months % 12) | 0,
  day: ({ days, micros }) => (days + Number(micros / MICROS_PER_DAY)) | 0,
  hour: ({ micros }) => Number((micros % MICROS_PER_DAY) / MICROS_PER_HOUR),
  minute: ({ micros }) => Number((micros % MICROS_PER_HOUR) / MICROS_PER_MINUTE),
  second: ({ micros }) => micros % MICROS_PER_MINUTE,
};

function clockReader(type: DataType, timeZone: string, read: (clock: WallClock) => Value): (micros: bigint) => Value {
  const zone = timeZoneNamed(zoneOfType(type.kind, timeZone));
  return (micros) => read(wallClockAt(micros, zone));
}

function timeField(field: 'hour' | 'minute' | 'second'): Kernel {
  return strict(({ args }, { timeZone }) =>
    clockReader(args[0].type, timeZone, (clock) => timeOfDay(clock.secondOfDay)[field]),
  );
}

function fieldReader(field: DatetimeField, source: DataType, timeZone: string): (value: never) => Value {
  if (isInterval(source)) return (amount: Amount) => INTERVAL_FIELDS[field]?.(asCalendarInterval(amount)) ?? null;
  if (field === 'second') {
    return clockReader(source, timeZone, (clock) => BigInt((clock.secondOfDay % 60) * 1e6 + clock.microOfSecond));
  }
  if (field !== 'hour' && field !== 'minute') return DATE_FIELDS[field];
  return clockReader(source, timeZone, (clock) => timeOfDay(clock.secondOfDay)[field]);
}

const extract = strict(({ args: [name, source] }, semantics) => {
  const field = datetimeField(String(foldConstant(name, semantics)?.value));
  const read = field && fieldReader(field, source.type, semantics.timeZone);
  return (_name: string, value: never) => (read ? read(value) : null);
});

export const FIELD_KERNELS: Kernels = {
  year: plain(DATE_FIELDS.year),
  quarter: plain(DATE_FIELDS.quarter),
  month: plain(DATE_FIELDS.month),
  day: plain(DATE_FIELDS.day),
  dayofweek: plain(DATE_FIELDS.dayofweek),
  weekday: plain(weekdayOf),
  dayofyear: plain(dayOfYear),
  weekofyear: plain(DATE_FIELDS.week),
  dayname: plain((days: number) => WEEKDAY_NAMES[weekdayOf(days)].slice(0, 3)),
  monthname: plain((days: number) => MONTH_NAMES[DATE_FIELDS.month(days) - 1].slice(0, 3)),
  hour: timeField('hour'),
  minute: timeField('minute'),
  second: timeField('second'),
  extract,
  date_part: extract,
};
