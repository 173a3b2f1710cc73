import { trimBlanks } from '../../cast/trim';
import { ValueError } from '../../errors';
import { remember } from '../../remember';
import type { DataType } from '../../types/data-type';
import type { Value } from '../../values/value';
import { checkedCount, checkedMicros, fractionMicros } from '../micros';
import { formatInterval } from './format-interval';
import {
  intervalQualifier,
  isAnsiInterval,
  UNIT_SEPARATORS,
  unitSize,
  unitsOf,
  type AnsiIntervalType,
  type IntervalUnit,
} from './interval-units';
import { parseMultiUnit } from './multi-unit';

const LITERAL = /^INTERVAL\s+([+-]?)'(.*)'\s+(\w+(?:\s+TO\s+\w+)?)$/i;
/** The digits that Spark allows in a day-time interval's first unit. */
const LEADING_DIGITS: Partial<Record<IntervalUnit, number>> = { day: 9, hour: 10, minute: 12, second: 13 };

const compile = remember((source) => new RegExp(source));

function bodyPattern(type: AnsiIntervalType): RegExp {
  const laterDigits = type.kind === 'yearMonthInterval' ? '+' : '{1,2}';
  const parts = unitsOf(type).map((unit) =>
    unit === type.start ? `(\\d{1,${LEADING_DIGITS[unit] ?? ''}})` : `${UNIT_SEPARATORS[unit]}(\\d${laterDigits})`,
  );
  return compile(`^([+-]?)${parts.join('')}${type.end === 'second' ? '(?:\\.(\\d{1,9}))?' : ''}$`);
}

function parseBody(body: string, type: AnsiIntervalType): bigint | undefined {
  const match = bodyPattern(type).exec(body);
  if (!match) return undefined;
  const units = unitsOf(type);
  let total = BigInt(fractionMicros(match[units.length + 2] ?? ''));
  for (const [index, unit] of units.entries()) {
    const amount = BigInt(match[index + 2]) * unitSize(unit);
    if (index > 0 && amount >= unitSize(units[index - 1])) return undefined;
    total += amount;
  }
  return match[1] === '-' ? -total : total;
}

function parseAmount(text: string, type: AnsiIntervalType): bigint | undefined {
  const literal = LITERAL.exec(text);
  if (!literal) return parseBody(text, type);
  const [, sign, body, qualifier] = literal;
  if (qualifier.toUpperCase().replace(/\s+/g, ' ') !== intervalQualifier(type)) return undefined;
  const amount = parseBody(body, type);
  return amount !== undefined && sign === '-' ? -amount : amount;
}

/** As `CAST(text AS INTERVAL ...)`. Bad text for a calendar interval gives null, even in ANSI mode. */
export function parseInterval(text: string, type: DataType): Value {
  if (!isAnsiInterval(type)) return parseMultiUnit(text)?.interval ?? null;
  const amount = parseAmount(trimBlanks(text), type);
  if (amount === undefined) {
    const oneOfEach = unitsOf(type).reduce((total, unit) => total + unitSize(unit), 0n);
    const example = formatInterval(oneOfEach, type).split("'")[1];
    throw new ValueError(
      'invalid-interval',
      `'${text}' is not an INTERVAL ${intervalQualifier(type)}. Write it like '${example}'.`,
    );
  }
  return type.kind === 'yearMonthInterval' ? checkedCount(Number(amount)) : checkedMicros(amount);
}
