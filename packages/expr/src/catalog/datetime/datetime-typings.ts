import type { Expected } from '../../coercion/implicit-cast';
import { datetimeFormatter } from '../../datetime/patterns/datetime-formatter';
import { datetimeParser } from '../../datetime/patterns/datetime-parser';
import { AnalysisError, UnsupportedError, ValueError } from '../../errors';
import {
  BIGINT,
  DATE,
  decimalType,
  INT,
  isNumeric,
  SMALLINT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  TINYINT,
  type DataType,
} from '../../types/data-type';
import type { Typing } from '../function-definition';
import { coerce, demand, signature, typeMismatch } from '../signature';

const TIMESTAMP_UNITS = [
  'year',
  'quarter',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
] as const;
export type TimestampUnit = (typeof TIMESTAMP_UNITS)[number];

const READABLE: readonly Expected[] = [STRING, DATE, TIMESTAMP, TIMESTAMP_NTZ];
const SECONDS = decimalType(16, 6);

/** Spark finds a bad pattern only once the job runs. Finding it here shows it at its place, before any data. */
function checkingPattern(purpose: 'formatting' | 'parsing', typing: Typing): Typing {
  return (given, context) => {
    const typed = typing(given, context);
    const [value, pattern] = given;
    const isNeverRead = value?.kind === 'literal' && value.value === null;
    if (pattern?.kind !== 'literal' || typeof pattern.value !== 'string' || isNeverRead) return typed;
    try {
      if (purpose === 'formatting') datetimeFormatter(pattern.value);
      else if (typed.args[0].type.kind === 'string') datetimeParser(pattern.value);
    } catch (error) {
      throw error instanceof ValueError ? new AnalysisError(error.code, error.message, pattern.span) : error;
    }
    return typed;
  };
}

export function formattingTyping(value: DataType): Typing {
  return checkingPattern('formatting', signature([value, STRING], STRING));
}

/** The `unix_timestamp` functions convert nothing, and `to_timestamp` reads a number only as seconds. */
export function parsingTyping(result: DataType): Typing {
  const ofText = checkingPattern('parsing', signature([READABLE, STRING], result, result === BIGINT ? demand : coerce));
  return (given, context) => {
    if (result !== TIMESTAMP || !isNumeric(given[0].type)) return ofText(given, context);
    if (given.length === 1) return { args: given, type: result };
    throw typeMismatch(`With a pattern, ${context.name} needs text. Cast the number to a string.`, given[0]);
  };
}

export const addDaysTyping: Typing = ([date, days], context) => {
  const convert = days.type.kind === 'string' ? coerce : demand;
  return { args: [coerce(date, DATE, context), convert(days, [INT, SMALLINT, TINYINT], context)], type: DATE };
};

/** The unit is a keyword, which the parser hands over as a string. */
function withUnit(units: readonly string[], typing: Typing): Typing {
  return (given, context) => {
    const [unit] = given;
    if (unit.kind === 'literal' && units.includes(String(unit.value).toLowerCase())) return typing(given, context);
    throw typeMismatch(`The unit of ${context.name} must be one of ${units.join(', ').toUpperCase()}.`, unit);
  };
}

export const timestampAddTyping = withUnit(
  [...TIMESTAMP_UNITS, 'dayofyear'],
  signature([STRING, BIGINT, 'anyTimestamp'], (args) => args[2].type),
);

export const timestampDiffTyping = withUnit(TIMESTAMP_UNITS, signature([STRING, TIMESTAMP, TIMESTAMP], BIGINT));

export function makeTimestampTyping(result: DataType): Typing {
  return (given, context) => {
    if (given.length >= 6) return signature([INT, INT, INT, INT, INT, SECONDS, STRING], result)(given, context);
    if (given.length > 3 || (result === TIMESTAMP_NTZ && given.length !== 2)) {
      throw typeMismatch(`${context.name} takes a year, a month, a day, an hour, a minute and a second.`);
    }
    const time = given.at(1);
    if (time?.type.kind === 'string') throw new UnsupportedError('The preview has no TIME type.');
    if (time && time.type.kind !== 'void') throw typeMismatch(`${context.name} needs a time after a date.`, time);
    return signature([DATE, 'any', STRING], result, demand)(given, context);
  };
}
