/** Spark refuses some Parquet types, but reads the numbers or bytes that store them. This SQL restores the values. */
import type { DataType } from '@gemline/expr';

/** `depth` keeps the variables of nested lambdas apart. */
export type Decoding = (operand: string, depth: number) => string;

export type TimeUnit = 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

const SECONDS_IN: Readonly<Record<TimeUnit, string>> = {
  seconds: '1',
  milliseconds: '0.001',
  microseconds: '0.000001',
  nanoseconds: '0.000001',
};

/** A timestamp without a zone, so that no change of the clocks comes into the sum. */
const EPOCH = "TIMESTAMP_NTZ '1970-01-01 00:00:00'";

/** It rounds down, where a bare `div` would move a time before 1970 forward. */
function microsecondsSql(nanoseconds: string): string {
  return `(${nanoseconds} - pmod(${nanoseconds}, 1000)) div 1000`;
}

export function durationSql(count: string, unit: TimeUnit): string {
  return `INTERVAL '${SECONDS_IN[unit]}' SECOND * (${unit === 'nanoseconds' ? microsecondsSql(count) : count})`;
}

export function timestampSql({ kind }: DataType): Decoding {
  return (nanoseconds) =>
    kind === 'timestamp'
      ? `timestamp_micros(${microsecondsSql(nanoseconds)})`
      : `${EPOCH} + ${durationSql(nanoseconds, 'nanoseconds')}`;
}

/** As text such as `08:15:00.5`, since Spark has no type for it. */
export function timeOfDaySql(unit: TimeUnit): Decoding {
  return (count) => `substring_index(CAST(${EPOCH} + ${durationSql(count, unit)} AS STRING), ' ', -1)`;
}

export function uuidSql(bytes: string): string {
  return `regexp_replace(lower(hex(${bytes})), '(.{8})(.{4})(.{4})(.{4})(.{12})', '$1-$2-$3-$4-$5')`;
}
