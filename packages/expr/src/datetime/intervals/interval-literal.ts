import { AnalysisError, ValueError } from '../../diagnostics/errors';
import type { LiteralExpr } from '../../tree/expr';
import { fitsMicros, MICROS_PER_DAY } from '../micros';
import { intervalTypeOf } from './interval-units';
import { parseInterval, parseMultiUnit } from './parse-interval';

function invalidInterval(message: string): AnalysisError {
  return new AnalysisError('invalid-literal', message);
}

/** `INTERVAL '1 day 2 hours'`. */
export function stringInterval(text: string): LiteralExpr {
  const parsed = parseMultiUnit(text);
  if (!parsed) {
    throw invalidInterval(
      `'${text}' is not an interval, or is too large. Write it like INTERVAL 2 DAYS; only seconds take a fraction.`,
    );
  }
  const type = intervalTypeOf(parsed.fields);
  if (!type) throw invalidInterval('An interval cannot mix years or months with smaller units. Add two intervals.');
  const { months, days, micros } = parsed.interval;
  if (type.kind === 'yearMonthInterval') return { kind: 'literal', type, value: months };
  const value = BigInt(days) * MICROS_PER_DAY + micros;
  if (!fitsMicros(value)) throw invalidInterval(`The interval '${text}' is too large.`);
  return { kind: 'literal', type, value };
}

/** `INTERVAL '1 02:03' DAY TO MINUTE`. `negated` is for a minus sign before the quote. */
export function unitToUnitInterval(text: string, from: string, to: string, negated: boolean): LiteralExpr {
  const [start, end] = [from.toLowerCase(), to.toLowerCase()];
  const type = intervalTypeOf([start, end]);
  if (!type || type.start !== start || start === end) {
    throw invalidInterval(`There is no INTERVAL ${from.toUpperCase()} TO ${to.toUpperCase()}.`);
  }
  const signed = !negated ? text : text.startsWith('-') ? text.slice(1) : `-${text}`;
  try {
    return { kind: 'literal', type, value: parseInterval(signed, type) };
  } catch (error) {
    throw error instanceof ValueError ? invalidInterval(error.message) : error;
  }
}

/** `INTERVAL 1 DAY '2' HOURS`. Each value comes with its sign and without quotes. */
export function multiUnitInterval(parts: readonly { readonly value: string; readonly unit: string }[]): LiteralExpr {
  const wordy = parts.find(({ value }) => /[a-z]/i.test(value));
  if (wordy) throw invalidInterval(`'${wordy.value}' before ${wordy.unit.toUpperCase()} must be a plain number.`);
  return stringInterval(parts.map(({ value, unit }) => `${value} ${unit}`).join(' '));
}
