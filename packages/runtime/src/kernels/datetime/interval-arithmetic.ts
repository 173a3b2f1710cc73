import {
  checkedCount,
  checkedMicros,
  divideRounded,
  isFloating,
  MICROS_PER_DAY,
  powerOfTen,
  saturateToBigint,
  ValueError,
  type CalendarInterval,
  type DataType,
  type Value,
} from '@gemline/expr';
import { scaleOf } from '../../columns';

export type Amount = number | bigint | CalendarInterval;

export function checkedInterval({ months, days, micros }: CalendarInterval): CalendarInterval {
  return { months: checkedCount(months), days: checkedCount(days), micros: checkedMicros(micros) };
}

/** Two intervals of one kind. */
export function addIntervals(left: Amount, right: Amount, sign: 1 | -1): Value {
  if (typeof left === 'number') return checkedCount(left + sign * (right as number));
  if (typeof left === 'bigint') return checkedMicros(left + BigInt(sign) * (right as bigint));
  const { months, days, micros } = right as CalendarInterval;
  return checkedInterval({
    months: left.months + sign * months,
    days: left.days + sign * days,
    micros: left.micros + BigInt(sign) * micros,
  });
}

function checkDivisor(divisor: number | bigint): void {
  if (Number(divisor) === 0) throw new ValueError('divide-by-zero', 'An interval is divided by zero.');
}

export function intervalQuotient(left: number | bigint, right: number | bigint): bigint {
  checkDivisor(right);
  const quotient = BigInt(left) / BigInt(right);
  return typeof left === 'number' ? BigInt.asIntN(32, quotient) : checkedMicros(quotient);
}

function roundHalfUp(value: number): bigint {
  if (!Number.isFinite(value)) throw new ValueError('datetime-overflow', `An interval cannot be ${value}.`);
  return BigInt(Math.sign(value) * Math.round(Math.abs(value)));
}

/** A fraction of a month is dropped, and a fraction of a day becomes time. */
function scaleCalendarInterval(interval: CalendarInterval, scale: (part: number) => number): CalendarInterval {
  const days = scale(interval.days);
  const wholeDays = Number(saturateToBigint(days));
  const micros = scale(Number(interval.micros)) + Number(MICROS_PER_DAY) * (days - wholeDays);
  const months = Number(saturateToBigint(scale(interval.months)));
  return checkedInterval({ months, days: wholeDays, micros: saturateToBigint(Math.round(micros)) });
}

/** Multiplies or divides an interval by a number of the given type, rounding half up. */
export function intervalScaler(
  operator: '*' | '/',
  factorType: DataType,
): (interval: Amount, factor: number | bigint) => Value {
  const unit = powerOfTen(scaleOf(factorType));
  const exactly = (amount: bigint, factor: bigint): bigint =>
    operator === '*' ? divideRounded(amount * factor, unit) : divideRounded(amount * unit, factor);
  return (interval, factor) => {
    if (operator === '/') checkDivisor(factor);
    const roughly = (part: number): number => (operator === '*' ? part * Number(factor) : part / Number(factor));
    if (typeof interval === 'object') return scaleCalendarInterval(interval, roughly);
    const scaled = isFloating(factorType)
      ? roundHalfUp(roughly(Number(interval)))
      : exactly(BigInt(interval), BigInt(factor));
    return typeof interval === 'number' ? checkedCount(Number(scaled)) : checkedMicros(scaled);
  };
}
