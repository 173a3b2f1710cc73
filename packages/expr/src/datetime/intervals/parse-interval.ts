import { ValueError } from '../../diagnostics/errors';
import type { DataType } from '../../types/data-type';
import { trimBlanks } from '../../values/strings';
import type { CalendarInterval, Value } from '../../values/value';
import {
  checkedCount,
  checkedMicros,
  fitsMicros,
  fractionMicros,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
} from '../micros';
import { remember } from '../remember';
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

interface UnitMeaning {
  readonly part: keyof CalendarInterval;
  readonly size: bigint;
  /** The unit that it counts as in the interval's type. */
  readonly field: IntervalUnit;
}

const UNIT_WORDS = new Map<string, UnitMeaning>([
  ['year', { part: 'months', size: 12n, field: 'year' }],
  ['month', { part: 'months', size: 1n, field: 'month' }],
  ['week', { part: 'days', size: 7n, field: 'day' }],
  ['day', { part: 'days', size: 1n, field: 'day' }],
  ['hour', { part: 'micros', size: MICROS_PER_HOUR, field: 'hour' }],
  ['minute', { part: 'micros', size: MICROS_PER_MINUTE, field: 'minute' }],
  ['second', { part: 'micros', size: MICROS_PER_SECOND, field: 'second' }],
  ['millisecond', { part: 'micros', size: 1000n, field: 'second' }],
  ['microsecond', { part: 'micros', size: 1n, field: 'second' }],
]);

function singular(word: string): string {
  return word.toLowerCase().replace(/s$/, '');
}

export function isIntervalUnit(word: string): boolean {
  return UNIT_WORDS.has(singular(word));
}

export interface MultiUnitInterval {
  readonly interval: CalendarInterval;
  readonly fields: readonly IntervalUnit[];
}

function fitsPart(part: keyof CalendarInterval, amount: bigint): boolean {
  return part === 'micros' ? fitsMicros(amount) : BigInt.asIntN(32, amount) === amount;
}

/** Reads text such as `1 day -2.5 seconds`. Undefined when it is malformed or out of range. */
export function parseMultiUnit(text: string): MultiUnitInterval | undefined {
  const body = trimBlanks(text).replace(/^interval\s+/i, '');
  const term = /([+-]?)\s*(?=\.?\d)(\d*)(?:\.(\d{0,9}))?\s+([a-z]+)(?:\s+|$)/iy;
  const totals = { months: 0n, days: 0n, micros: 0n };
  const fields: IntervalUnit[] = [];
  do {
    const match = term.exec(body);
    const unit = match && UNIT_WORDS.get(singular(match[4]));
    if (!match || !unit) return undefined;
    const [, sign, whole, fraction] = match;
    const micros = BigInt(fractionMicros(fraction ?? ''));
    if (fraction !== undefined && unit.size !== MICROS_PER_SECOND) return undefined;
    const amount = (BigInt(whole) * unit.size + micros) * (sign === '-' ? -1n : 1n);
    totals[unit.part] += amount;
    if (!fitsPart(unit.part, amount) || !fitsPart(unit.part, totals[unit.part])) return undefined;
    fields.push(unit.field);
  } while (term.lastIndex < body.length);
  return { interval: { months: Number(totals.months), days: Number(totals.days), micros: totals.micros }, fields };
}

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
