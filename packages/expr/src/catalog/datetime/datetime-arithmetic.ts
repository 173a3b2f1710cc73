import { castTo, implicitType } from '../../coercion/implicit-cast';
import {
  DAY_TIME_INTERVAL,
  isAnsiInterval,
  widerInterval,
  YEAR_MONTH_INTERVAL,
} from '../../datetime/intervals/interval-units';
import type { Expr } from '../../tree/expr';
import {
  BIGINT,
  CALENDAR_INTERVAL,
  DATE,
  DOUBLE,
  isDatetime,
  isIntegral,
  isInterval,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
} from '../../types/data-type';
import { typeName } from '../../types/type-name';
import type { TypedCall } from '../typing/function-definition';
import { typeMismatch } from '../typing/signature';

export type DatetimeOperator = '+' | '-' | '*' | '/' | 'div';

/** The types that the operands are cast to, and the result's. */
type Typed = readonly [left: DataType, right: DataType, result: DataType] | undefined;
type Rule = (left: DataType, right: DataType) => Typed;

const DAY_INTERVAL: DataType = { kind: 'dayTimeInterval', start: 'day', end: 'day' };

function eitherOrder(rule: Rule): Rule {
  return (left, right) => {
    const swapped = rule(right, left);
    return rule(left, right) ?? (swapped && [swapped[1], swapped[0], swapped[2]]);
  };
}

/** A point in time, moved by an interval or a number of days. */
function shift(start: DataType, amount: DataType): Typed {
  if (start.kind === 'date' && isIntegral(amount) && amount.kind !== 'bigint') return [start, amount, DATE];
  if (!isInterval(amount)) return undefined;
  if (start.kind === 'string') return amount.kind === 'yearMonthInterval' ? undefined : [TIMESTAMP, amount, STRING];
  const leavesTheDay = start.kind === 'date' && amount.kind === 'dayTimeInterval' && amount.end !== 'day';
  if (leavesTheDay) return [TIMESTAMP, amount, TIMESTAMP];
  return isDatetime(start) ? [start, amount, start] : undefined;
}

function twoIntervals(left: DataType, right: DataType): Typed {
  if (left.kind === 'calendarInterval' && right.kind === left.kind) return [left, right, left];
  const wider = widerInterval(left.kind === 'void' ? right : left, right.kind === 'void' ? left : right);
  return wider && [wider, wider, wider];
}

function add(left: DataType, right: DataType): Typed {
  return (
    shift(left, isDatetime(left) && right.kind === 'void' ? DAY_TIME_INTERVAL : right) ?? twoIntervals(left, right)
  );
}

function difference(left: DataType, right: DataType): Typed {
  const kinds = [left.kind, right.kind];
  if (![left, right].every((type) => isDatetime(type) || type.kind === 'string' || type.kind === 'void'))
    return undefined;
  if (kinds.includes('timestamp_ntz')) return [TIMESTAMP_NTZ, TIMESTAMP_NTZ, DAY_TIME_INTERVAL];
  return kinds.includes('timestamp') ? [TIMESTAMP, TIMESTAMP, DAY_TIME_INTERVAL] : [DATE, DATE, DAY_INTERVAL];
}

function subtract(left: DataType, right: DataType): Typed {
  const subtrahend = left.kind === 'calendarInterval' && right.kind === 'void' ? left : right;
  return shift(left, right) ?? twoIntervals(left, subtrahend) ?? difference(left, right);
}

function scale(interval: DataType, factor: DataType): Typed {
  const number = implicitType(factor, 'numeric');
  if (!number || !isInterval(interval)) return undefined;
  if (!isAnsiInterval(interval)) return [interval, DOUBLE, CALENDAR_INTERVAL];
  return [interval, number, interval.kind === 'yearMonthInterval' ? YEAR_MONTH_INTERVAL : DAY_TIME_INTERVAL];
}

function quotient(left: DataType, right: DataType): Typed {
  const typed = twoIntervals(left, right);
  return typed && isAnsiInterval(typed[2]) ? [typed[0], typed[1], BIGINT] : undefined;
}

const RULES: Record<DatetimeOperator, Rule> = {
  '+': eitherOrder(add),
  '-': subtract,
  '*': eitherOrder(scale),
  '/': scale,
  div: quotient,
};

export function isDatetimeArithmetic(args: readonly Expr[]): boolean {
  return args.some(({ type }) => isDatetime(type) || isInterval(type));
}

/** Undefined when no operand is a date, a timestamp or an interval. */
export function typeDatetimeArithmetic(operator: DatetimeOperator, args: readonly Expr[]): TypedCall | undefined {
  if (!isDatetimeArithmetic(args)) return undefined;
  const [left, right] = args;
  const typed = RULES[operator](left.type, right.type);
  if (typed) return { args: [castTo(left, typed[0]), castTo(right, typed[1])], type: typed[2] };
  const shifts = (operator === '+' || operator === '-') && args.some(({ type }) => isDatetime(type));
  const hint = shifts
    ? ' A date moves by an int or an interval, and a timestamp by an interval, such as INTERVAL 2 DAYS.'
    : '';
  throw typeMismatch(`Spark cannot compute ${typeName(left.type)} ${operator} ${typeName(right.type)}.${hint}`);
}
