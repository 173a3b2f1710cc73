import {
  addMonths,
  checkedCount,
  checkedMicros,
  formatTimestamp,
  isDatetime,
  isDatetimeArithmetic,
  isInterval,
  MICROS_PER_DAY,
  timeZoneNamed,
  ValueError,
  zoneOfType,
  type CallExpr,
  type DataType,
  type DatetimeOperator,
  type Value,
} from '@gemline/expr';
import type { Environment } from '../define/kernel';
import { addIntervals, intervalQuotient, intervalScaler, type Amount } from './interval-arithmetic';
import { addInterval, asCalendarInterval, wallMicros } from './shift';

type Operation = (left: never, right: never) => Value;

/** Spark lets days wrap around at the end of a date's range, even in ANSI mode. */
function shiftDate(date: number, amount: Amount): number {
  const { months, days, micros } = asCalendarInterval(amount);
  if (micros !== 0n) {
    throw new ValueError('invalid-interval', 'A date cannot move by hours or less. Cast it to a timestamp first.');
  }
  return (checkedCount(addMonths(date, months)) + days) | 0;
}

function negate(amount: Amount): Amount {
  const zero = typeof amount === 'object' ? asCalendarInterval(0) : typeof amount === 'number' ? 0 : 0n;
  return addIntervals(zero, amount, -1) as Amount;
}

function bindShift(start: DataType, amountType: DataType, result: DataType, sign: 1 | -1, timeZone: string): Operation {
  const signed = (amount: Amount): Amount => (sign === 1 ? amount : negate(amount));
  if (!isInterval(amountType)) return (date: number, days: number) => (date + sign * days) | 0;
  if (start.kind === 'date') return (date: number, amount: Amount) => shiftDate(date, signed(amount));
  const zone = timeZoneNamed(zoneOfType(start.kind, timeZone));
  return (micros: bigint, amount: Amount) => {
    const shifted = addInterval(micros, asCalendarInterval(signed(amount)), zone);
    return result.kind === 'string' ? formatTimestamp(shifted, timeZone) : shifted;
  };
}

/** Spark subtracts wall clocks, so noon to noon is a day across daylight saving too. */
function bindDifference({ kind }: DataType, timeZone: string): Operation {
  if (kind === 'date') return (end: number, start: number) => checkedMicros(BigInt(end - start) * MICROS_PER_DAY);
  const zone = timeZoneNamed(zoneOfType(kind, timeZone));
  return (end: bigint, start: bigint) => checkedMicros(wallMicros(end, zone) - wallMicros(start, zone));
}

function swapped(operation: Operation): Operation {
  return (left, right) => operation(right, left);
}

/** For operands that are not null. Undefined when none is a date, a timestamp or an interval. */
export function bindDatetimeArithmetic(
  operator: DatetimeOperator,
  call: CallExpr,
  { timeZone }: Environment,
): Operation | undefined {
  if (!isDatetimeArithmetic(call.args)) return undefined;
  const [left, right] = call.args.map(({ type }) => type);
  if (operator === 'div') return intervalQuotient;
  if (operator === '*' || operator === '/') {
    return isInterval(left) ? intervalScaler(operator, right) : swapped(intervalScaler(operator, left));
  }
  const sign = operator === '+' ? 1 : -1;
  if (isDatetime(left)) {
    return isDatetime(right) ? bindDifference(left, timeZone) : bindShift(left, right, call.type, sign, timeZone);
  }
  if (isDatetime(right)) return swapped(bindShift(right, left, call.type, sign, timeZone));
  return (first: Amount, second: Amount) => addIntervals(first, second, sign);
}
