import type { Expected } from '../../coercion/implicit-cast';
import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../../datetime/intervals/interval-units';
import { datetimeFormatter } from '../../datetime/patterns/datetime-formatter';
import { datetimeParser } from '../../datetime/patterns/datetime-parser';
import { AnalysisError, UnsupportedError, ValueError } from '../../diagnostics/errors';
import {
  BIGINT,
  BOOLEAN,
  CALENDAR_INTERVAL,
  DATE,
  decimalType,
  DOUBLE,
  INT,
  isNumeric,
  SMALLINT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  TINYINT,
  type DataType,
} from '../../types/data-type';
import { definer, type FunctionDefinition, type Typing } from '../typing/function-definition';
import { coerce, demand, signature, typeMismatch } from '../typing/signature';
import { extractTyping } from './extract-typing';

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

function formattingTyping(value: DataType): Typing {
  return checkingPattern('formatting', signature([value, STRING], STRING));
}

/** The `unix_timestamp` functions convert nothing, and `to_timestamp` reads a number only as seconds. */
function parsingTyping(result: DataType): Typing {
  const ofText = checkingPattern('parsing', signature([READABLE, STRING], result, result === BIGINT ? demand : coerce));
  return (given, context) => {
    if (result !== TIMESTAMP || !isNumeric(given[0].type)) return ofText(given, context);
    if (given.length === 1) return { args: given, type: result };
    throw typeMismatch(`With a pattern, ${context.name} needs text. Cast the number to a string.`, given[0]);
  };
}

const addDaysTyping: Typing = ([date, days], context) => {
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

const timestampAddTyping = withUnit(
  [...TIMESTAMP_UNITS, 'dayofyear'],
  signature([STRING, BIGINT, 'anyTimestamp'], (args) => args[2].type),
);

const timestampDiffTyping = withUnit(TIMESTAMP_UNITS, signature([STRING, TIMESTAMP, TIMESTAMP], BIGINT));

function makeTimestampTyping(result: DataType): Typing {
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

const define = definer('datetime');
const dateField = signature([DATE], INT);
const timeField = signature(['anyTimestamp'], INT);
const zoneShift = signature([TIMESTAMP, STRING], TIMESTAMP);
const epochCount = signature([TIMESTAMP], BIGINT, demand);
const INTERVAL_SECONDS = decimalType(18, 6);
const PARTS = 'year, month?, day?, hour?, minute?, second?';

const CLOCK = [
  define('current_date()', signature([], DATE), "Today in the pipeline's time zone.", { aliases: ['curdate'] }),
  define('current_timestamp()', signature([], TIMESTAMP), 'When the query started.', { aliases: ['now'] }),
  define('current_timezone()', signature([], STRING), "The pipeline's time zone."),
  define('localtimestamp()', signature([], TIMESTAMP_NTZ), 'The wall-clock time at which the query started.'),
];

const FIELDS = [
  define('year(date)', dateField, 'The year.'),
  define('quarter(date)', dateField, 'The quarter, 1 to 4.'),
  define('month(date)', dateField, 'The month, 1 to 12.'),
  define('day(date)', dateField, 'The day of the month, 1 to 31.', { aliases: ['dayofmonth'] }),
  define('dayofweek(date)', dateField, 'The day of the week, from 1 for Sunday to 7.'),
  define('weekday(date)', dateField, 'The day of the week, from 0 for Monday to 6.'),
  define('dayofyear(date)', dateField, 'The day of the year, 1 to 366.'),
  define('weekofyear(date)', dateField, 'The ISO week, 1 to 53. Weeks start on Monday.'),
  define('dayname(date)', signature([DATE], STRING), 'The weekday in three letters, such as Mon.', { since: '4.0' }),
  define('monthname(date)', signature([DATE], STRING), 'The month in three letters, such as Jan.', { since: '4.0' }),
  define('hour(timestamp)', timeField, 'The hour, 0 to 23.'),
  define('minute(timestamp)', timeField, 'The minute, 0 to 59.'),
  define('second(timestamp)', timeField, 'The whole second, 0 to 59.'),
  define('extract(field, source)', extractTyping, 'A field of a date, timestamp or interval: extract(YEAR FROM day).'),
  define('date_part(field, source)', extractTyping, 'As extract, with the field in quotes.', { aliases: ['datepart'] }),
];

const SHIFTS = [
  define('date_add(date, days)', addDaysTyping, 'The date that many days later.', { aliases: ['dateadd'] }),
  define('date_sub(date, days)', addDaysTyping, 'The date that many days earlier.'),
  define('datediff(end, start)', signature([DATE], INT), 'The days from start to end.', { aliases: ['date_diff'] }),
  define('add_months(date, months)', signature([DATE, INT], DATE), "Months later, and at most that month's last day."),
  define(
    'months_between(end, start, round?)',
    signature([TIMESTAMP, TIMESTAMP, BOOLEAN], DOUBLE),
    'The months from start to end. A part month counts 31 days.',
  ),
  define('last_day(date)', signature([DATE], DATE), "The last day of the date's month."),
  define(
    'next_day(date, weekday)',
    signature([DATE, STRING], DATE),
    "The first later date on a weekday, such as 'Mon'.",
  ),
  define('timestampadd(unit, amount, timestamp)', timestampAddTyping, 'Adds units: timestampadd(HOUR, 2, start).'),
  define(
    'timestampdiff(unit, start, end)',
    timestampDiffTyping,
    'The whole units from start to end, by the wall clock.',
  ),
  define(
    'trunc(date, unit)',
    signature([DATE, STRING], DATE),
    "The first day of the 'year', 'quarter', 'month' or 'week'.",
  ),
  define(
    'date_trunc(unit, timestamp)',
    signature([STRING, TIMESTAMP], TIMESTAMP),
    "The start of the unit, from 'year' down to 'microsecond'.",
  ),
  define('from_utc_timestamp(timestamp, zone)', zoneShift, "Moves a timestamp forward by the zone's offset from UTC."),
  define('to_utc_timestamp(timestamp, zone)', zoneShift, "Moves a timestamp back by the zone's offset from UTC."),
  define(
    'convert_timezone(from?, to, timestamp)',
    (given, context) => signature([...given.slice(1).map(() => STRING), TIMESTAMP_NTZ], TIMESTAMP_NTZ)(given, context),
    "A wall-clock time of one zone in another. By default, from is the pipeline's.",
  ),
];

const CONVERSIONS = [
  define('date_format(timestamp, pattern)', formattingTyping(TIMESTAMP), "Text in a pattern such as 'yyyy-MM-dd'."),
  define('from_unixtime(seconds, pattern?)', formattingTyping(BIGINT), 'Seconds since 1970 as text.'),
  define('to_date(text, pattern?)', parsingTyping(DATE), 'Reads a date, by a pattern or as CAST does.'),
  define('try_to_date(text, pattern?)', parsingTyping(DATE), 'As to_date, with null for bad text.', { since: '4.0' }),
  define('to_timestamp(text, pattern?)', parsingTyping(TIMESTAMP), 'Reads a timestamp, by a pattern or as CAST does.'),
  define('to_timestamp_ltz(text, pattern?)', parsingTyping(TIMESTAMP), 'As to_timestamp.'),
  define('try_to_timestamp(text, pattern?)', parsingTyping(TIMESTAMP), 'As to_timestamp, with null for bad text.'),
  define('to_timestamp_ntz(text, pattern?)', parsingTyping(TIMESTAMP_NTZ), 'Reads a timestamp that has no time zone.'),
  define('unix_timestamp(time?, pattern?)', parsingTyping(BIGINT), 'The seconds since 1970 of a time, or of now.'),
  define('to_unix_timestamp(time, pattern?)', parsingTyping(BIGINT), 'The seconds since 1970 of a time.'),
  define('unix_date(date)', signature([DATE], INT, demand), 'The days since 1970-01-01.'),
  define('unix_seconds(timestamp)', epochCount, 'The seconds since 1970, rounded down.'),
  define('unix_millis(timestamp)', epochCount, 'The milliseconds since 1970, rounded down.'),
  define('unix_micros(timestamp)', epochCount, 'The microseconds since 1970.'),
  define('date_from_unix_date(days)', signature([INT], DATE), 'The date that many days after 1970-01-01.'),
  define(
    'timestamp_seconds(seconds)',
    signature(['numeric'], TIMESTAMP, demand),
    'The timestamp at seconds since 1970.',
  ),
  define('timestamp_millis(millis)', signature(['integral'], TIMESTAMP), 'The timestamp at milliseconds since 1970.'),
  define('timestamp_micros(micros)', signature(['integral'], TIMESTAMP), 'The timestamp at microseconds since 1970.'),
];

const CONSTRUCTORS = [
  define('make_date(year, month, day)', signature([INT], DATE), 'A date from its parts.'),
  define(`make_timestamp(${PARTS}, zone?)`, makeTimestampTyping(TIMESTAMP), 'A timestamp from all six parts.'),
  define(`make_timestamp_ntz(${PARTS})`, makeTimestampTyping(TIMESTAMP_NTZ), 'A timestamp_ntz from all six parts.'),
  define(
    `try_make_timestamp(${PARTS}, zone?)`,
    makeTimestampTyping(TIMESTAMP),
    'As make_timestamp, with null for bad parts.',
    { since: '4.0' },
  ),
  define('make_ym_interval(years?, months?)', signature([INT], YEAR_MONTH_INTERVAL), 'A year-month interval.'),
  define(
    'make_dt_interval(days?, hours?, minutes?, seconds?)',
    signature([INT, INT, INT, INTERVAL_SECONDS], DAY_TIME_INTERVAL),
    'A day-time interval.',
  ),
  define(
    'make_interval(years?, months?, weeks?, days?, hours?, minutes?, seconds?)',
    signature([INT, INT, INT, INT, INT, INT, INTERVAL_SECONDS], CALENDAR_INTERVAL),
    'An interval that mixes months, days and time.',
  ),
];

export const DATETIME_FUNCTIONS: readonly FunctionDefinition[] = [
  ...CLOCK,
  ...FIELDS,
  ...SHIFTS,
  ...CONVERSIONS,
  ...CONSTRUCTORS,
];
