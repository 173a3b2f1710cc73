import { trimBlanks } from '../../cast/trim';
import type { CalendarInterval } from '../../values/value';
import { fitsMicros, fractionMicros, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from '../micros';
import type { IntervalUnit } from './interval-units';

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
