import type { DataType, Schema, Value } from '@gemline/expr';

interface Base {
  readonly type: DataType;
  readonly length: number;
}

interface Masked extends Base {
  /** One byte a row, 0 for null. Absent when no row is null. */
  readonly valid?: Uint8Array;
}

/** Boolean (0 or 1), tinyint, smallint, int, date and year-month interval. */
export interface Int32Column extends Masked {
  readonly storage: 'int32';
  readonly values: Int32Array;
}

/** Float and double. */
export interface Float64Column extends Masked {
  readonly storage: 'float64';
  readonly values: Float64Array;
}

/** Bigint, timestamps, day-time interval, and a decimal of any precision whose unscaled values all fit. */
export interface Int64Column extends Masked {
  readonly storage: 'int64';
  readonly values: BigInt64Array;
}

/** Strings that repeat. The dictionary has no duplicates, and may hold entries that no row uses. */
export interface DictionaryColumn extends Masked {
  readonly storage: 'dictionary';
  readonly values: Int32Array;
  readonly dictionary: readonly string[];
}

/** Other strings, wide decimals, binary and nested types. */
export interface BoxedColumn extends Base {
  readonly storage: 'boxed';
  readonly values: readonly Value[];
}

/** A column that only Spark can compute. Reading it throws `UnsupportedError`. */
export interface UnavailableColumn extends Base {
  readonly storage: 'unavailable';
  readonly reason: string;
}

export type Column = Int32Column | Float64Column | Int64Column | DictionaryColumn | BoxedColumn | UnavailableColumn;

export interface Table {
  readonly schema: Schema;
  readonly columns: readonly Column[];
  readonly rowCount: number;
}

export function columnNamed({ schema, columns }: Table, name: string): Column {
  return columns[schema.findIndex((field) => field.name === name)];
}
