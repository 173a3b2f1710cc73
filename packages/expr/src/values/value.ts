export interface MapValue {
  readonly keys: readonly Value[];
  readonly values: readonly Value[];
}

export interface CalendarInterval {
  readonly months: number;
  readonly days: number;
  readonly micros: bigint;
}

/**
 * One cell. Its Spark type says how to read it:
 *
 * - `number`: tinyint, smallint, int, float, double, date (days since 1970), year-month interval (months)
 * - `bigint`: bigint, decimal (unscaled), both timestamps (microseconds since 1970), day-time interval (microseconds)
 * - an array: array, and struct (its fields in order)
 */
export type Value =
  null | boolean | number | bigint | string | Uint8Array | readonly Value[] | MapValue | CalendarInterval;
