import type { DataType } from '../../types/data-type';
import type { CalendarInterval, Value } from '../../values/value';
import { formatFraction } from '../format-datetime';
import { padDigits } from '../format-offset';
import { MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from '../micros';
import {
  intervalQualifier,
  isAnsiInterval,
  UNIT_SEPARATORS,
  unitSize,
  unitsOf,
  type AnsiIntervalType,
} from './interval-units';

function formatAnsiInterval(amount: bigint, type: AnsiIntervalType): string {
  let text = amount < 0n ? '-' : '';
  let rest = amount < 0n ? -amount : amount;
  for (const unit of unitsOf(type)) {
    const width = type.kind === 'dayTimeInterval' && unit !== 'day' ? 2 : 1;
    text += (unit === type.start ? '' : UNIT_SEPARATORS[unit]) + padDigits(rest / unitSize(unit), width);
    rest %= unitSize(unit);
  }
  return `INTERVAL '${text}${type.end === 'second' ? formatFraction(rest) : ''}' ${intervalQualifier(type)}`;
}

function formatSeconds(micros: bigint): string {
  if (micros < 0n) return `-${formatSeconds(-micros)}`;
  return `${micros / MICROS_PER_SECOND}${formatFraction(micros % MICROS_PER_SECOND)}`;
}

function formatCalendarInterval({ months, days, micros }: CalendarInterval): string {
  const parts = [
    `${Math.trunc(months / 12)} years`,
    `${months % 12} months`,
    `${days} days`,
    `${micros / MICROS_PER_HOUR} hours`,
    `${(micros % MICROS_PER_HOUR) / MICROS_PER_MINUTE} minutes`,
    `${formatSeconds(micros % MICROS_PER_MINUTE)} seconds`,
  ];
  return parts.filter((part) => !part.startsWith('0 ')).join(' ') || '0 seconds';
}

/** As `CAST(interval AS STRING)`. For year-month and day-time intervals that is also their literal. */
export function formatInterval(value: Value, type: DataType): string {
  return isAnsiInterval(type)
    ? formatAnsiInterval(BigInt(value as number | bigint), type)
    : formatCalendarInterval(value as CalendarInterval);
}
