import {
  bindCast,
  checkedMicros,
  datetimeFormatter,
  datetimeParser,
  dateToTimestamp,
  floorDivide,
  isFloating,
  MICROS_PER_MILLI,
  MICROS_PER_SECOND,
  powerOfTen,
  saturateToBigint,
  timestampToDate,
  toLocalMicros,
  ValueError,
  type CallExpr,
  type DataType,
  type Value,
} from '@gemline/expr/internal';
import { scaleOf } from '../../columns';
import { lazy, nullOnFailure, plain, strict, type Environment, type Kernel, type Kernels } from '../define/kernel';

const DEFAULT_PATTERN = 'yyyy-MM-dd HH:mm:ss';

type Convert = (value: never, pattern?: string) => Value;

function parseText(text: string, pattern: string, result: DataType, timeZone: string): bigint {
  const parser = datetimeParser(pattern);
  const micros = result.kind === 'timestamp_ntz' ? parser.timestampNtz(text) : parser.timestamp(text, timeZone);
  if (micros !== undefined) return micros;
  throw new ValueError('invalid-datetime', `'${text}' is not a valid time in the pattern '${pattern}'.`);
}

/** With a pattern, Spark takes the microseconds of either kind of timestamp as they are. */
function bindMicros({ args: [source], type }: CallExpr, timeZone: string): (value: never, pattern?: string) => bigint {
  if (source.type.kind === 'date') return (days: number) => dateToTimestamp(days, timeZone);
  if (source.type.kind !== 'string') return (micros: bigint) => micros;
  return (text: string, pattern = DEFAULT_PATTERN) => parseText(text, pattern, type, timeZone);
}

function bindConversion(call: CallExpr, environment: Environment): Convert {
  const { timeZone } = environment;
  const { args, type } = call;
  if (args.length === 1) return bindCast({ kind: 'cast', mode: 'cast', operand: args[0], type }, environment);
  const toMicros = bindMicros(call, timeZone);
  if (type.kind !== 'date') return toMicros;

  return (value, pattern) => timestampToDate(toMicros(value, pattern), timeZone);
}

/** Spark reads the pattern only for text, so a null pattern beside a date or a timestamp changes nothing. */
function withPattern(bind: (call: CallExpr, environment: Environment) => (...args: never[]) => Value): Kernel {
  return lazy((call, environment) => {
    const convert = bind(call, environment) as (value?: Value, pattern?: Value) => Value;
    const [source, pattern] = call.args;
    if (!source) return () => convert();
    const readsPattern = pattern !== undefined && source.type.kind === 'string';
    return (args) => {
      const value = args.value(0);
      if (value === null) return null;
      const format = readsPattern ? args.value(1) : undefined;
      return format === null ? null : convert(value, format);
    };
  });
}

const conversion = withPattern(bindConversion);
const tryConversion = withPattern((call, environment) =>
  nullOnFailure(bindConversion(call, environment), call.args.length === 1 ? undefined : 'invalid-datetime'),
);

const unixTimestamp = withPattern((call, { timeZone, now }) => {
  if (call.args.length === 0) return () => now / MICROS_PER_SECOND;
  const toMicros = bindMicros(call, timeZone);
  return (value: never, pattern?: string) => toMicros(value, pattern) / MICROS_PER_SECOND;
});

function bindSeconds(type: DataType): Convert {
  if (isFloating(type)) {
    return (seconds: number) => (Number.isFinite(seconds) ? saturateToBigint(seconds * 1e6) : null);
  }
  const unit = powerOfTen(scaleOf(type));
  return (seconds: number | bigint) => {
    const scaled = BigInt(seconds) * MICROS_PER_SECOND;
    if (scaled % unit !== 0n)
      throw new ValueError('invalid-datetime', 'A timestamp holds nothing below a microsecond.');
    return checkedMicros(scaled / unit);
  };
}

function clock(read: (environment: Environment) => Value): Kernel {
  return strict((_call, environment) => () => read(environment));
}

export const CONVERSION_KERNELS: Kernels = {
  current_date: clock(({ now, timeZone }) => timestampToDate(now, timeZone)),
  current_timestamp: clock(({ now }) => now),
  current_timezone: clock(({ timeZone }) => timeZone),
  localtimestamp: clock(({ now, timeZone }) => toLocalMicros(now, timeZone)),
  date_format: strict(
    (_call, { timeZone }) =>
      (micros: bigint, pattern: string) =>
        datetimeFormatter(pattern)(micros, timeZone),
  ),
  // Spark lets this multiplication wrap around.
  from_unixtime: strict(
    (_call, { timeZone }) =>
      (seconds: bigint, pattern = DEFAULT_PATTERN) =>
        datetimeFormatter(pattern)(BigInt.asIntN(64, seconds * MICROS_PER_SECOND), timeZone),
  ),
  to_date: conversion,
  to_timestamp: conversion,
  to_timestamp_ltz: conversion,
  to_timestamp_ntz: conversion,
  try_to_date: tryConversion,
  try_to_timestamp: tryConversion,
  unix_timestamp: unixTimestamp,
  to_unix_timestamp: unixTimestamp,
  unix_date: plain((days: number) => days),
  unix_seconds: plain((micros: bigint) => floorDivide(micros, MICROS_PER_SECOND)),
  unix_millis: plain((micros: bigint) => floorDivide(micros, MICROS_PER_MILLI)),
  unix_micros: plain((micros: bigint) => micros),
  date_from_unix_date: plain((days: number) => days),
  timestamp_seconds: strict(({ args }) => bindSeconds(args[0].type)),
  timestamp_millis: plain((millis: number | bigint) => checkedMicros(BigInt(millis) * MICROS_PER_MILLI)),
  timestamp_micros: plain((micros: number | bigint) => BigInt(micros)),
};
