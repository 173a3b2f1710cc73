import {
  buildCall,
  caster,
  integerBits,
  isNumeric,
  MAX_PRECISION,
  type CalendarInterval,
  type DataType,
  type FrameBound,
  type LiteralExpr,
  type Semantics,
} from '@gemline/expr/internal';
import { columnValues, concatColumns, largestMagnitude, storedNumbers, validityOf, type Column } from '../columns';
import { deriveColumn } from '../compute/compute-scalar';
import type { Environment } from '../kernels/define/kernel';
import { denseRanks, type SortColumn } from '../keys';

/**
 * By position, numbers that compare as the order key and as the key plus the offset do, and that ascend with the
 * window's order. A null is its own limit. A limit that overflows is NaN.
 */
export interface RangeLimits {
  readonly keys: Float64Array;
  readonly limits: Float64Array;
}

type OffsetBound = Extract<FrameBound, { offset: LiteralExpr }>;

const MICROS_PER_DAY = 86_400_000_000;

function negated(offset: LiteralExpr): LiteralExpr {
  if (offset.type.kind !== 'calendarInterval') return { ...offset, value: -(offset.value as number | bigint) };
  const { months, days, micros } = offset.value as CalendarInterval;
  return { ...offset, value: { months: -months, days: -days, micros: -micros } };
}

/** What is added to the key. Spark casts a number to the key's type, so 1.9 is 1 for an integer key. */
function signedOffset(
  { kind, offset }: OffsetBound,
  { column: { type }, direction }: SortColumn,
  semantics: Semantics,
): LiteralExpr {
  const signed = kind === 'preceding' ? negated(offset) : offset;
  const cast = isNumeric(type)
    ? { ...signed, type, value: caster(signed.type, type, semantics)(signed.value) }
    : signed;
  return direction === 'desc' ? negated(cast) : cast;
}

/** The addition on stored numbers. Undefined where it needs a calendar or a time zone. */
function plainAddition(
  key: DataType,
  offset: LiteralExpr,
  semantics: Semantics,
): ((value: number) => number) | undefined {
  const amount = Number(offset.value);
  const unit = offset.type.kind;
  if (unit === 'calendarInterval' || (unit === 'yearMonthInterval' && key.kind !== unit)) return undefined;
  if (key.kind === 'timestamp' && semantics.timeZone !== 'UTC' && Math.abs(amount) >= MICROS_PER_DAY) return undefined;
  if (key.kind === 'float') return (value) => Math.fround(value + amount);
  if (key.kind === 'date') {
    const days = unit === 'dayTimeInterval' ? amount / MICROS_PER_DAY : amount;
    return (value) => (value + days) | 0; // Spark lets a date wrap around.
  }
  // Sums of 64 bits get here only where they are far from overflowing.
  const bound = integerBits(key) < 64 ? 2 ** (integerBits(key) - 1) : Infinity;
  return (value) => (value + amount >= -bound && value + amount <= bound - 1 ? value + amount : NaN);
}

function limitsByArithmetic(column: Column, offset: LiteralExpr, semantics: Semantics): RangeLimits | undefined {
  const add = plainAddition(column.type, offset, semantics);
  if (!add) return undefined;
  const keys = storedNumbers(column);
  // Infinities stand for nulls below, so a real one, or a float that might become one, takes the other way.
  const exactUpTo = column.storage === 'float64' ? 1e38 : Number.MAX_SAFE_INTEGER;
  if (!(largestMagnitude(keys, validityOf(column)) + Math.abs(Number(offset.value)) <= exactUpTo)) return undefined;
  const limits = new Float64Array(keys.length);
  for (let position = 0; position < keys.length; position++) limits[position] = add(keys[position]);
  return { keys, limits };
}

/** Null where the sum overflows. Spark lets a decimal's sum outgrow its type here. */
function shifted(column: Column, offset: LiteralExpr, environment: Environment): Column {
  if (column.type.kind !== 'decimal')
    return deriveColumn(column, (key) => buildCall('try_add', [key, offset], environment), environment);
  const values = columnValues(column).map((value) =>
    value === null ? null : (value as bigint) + (offset.value as bigint),
  );
  return { storage: 'boxed', type: { ...column.type, precision: MAX_PRECISION }, length: column.length, values };
}

function limitsByRanking(column: Column, offset: LiteralExpr, environment: Environment): RangeLimits {
  const sums = shifted(column, offset, environment);
  const { ranks } = denseRanks(concatColumns(sums.type, [column, sums]));
  const limits = new Float64Array(ranks.subarray(column.length));
  validityOf(sums)?.forEach((fits, position) => {
    if (!fits) limits[position] = NaN;
  });
  return { keys: new Float64Array(ranks.subarray(0, column.length)), limits };
}

/** `key.column` is in window order, and is used up: its memory may be written over. */
export function rangeLimits(key: SortColumn, bound: OffsetBound, environment: Environment): RangeLimits {
  const { column, direction, nulls } = key;
  const offset = signedOffset(bound, key, environment);
  const { keys, limits } =
    limitsByArithmetic(column, offset, environment) ?? limitsByRanking(column, offset, environment);
  const valid = validityOf(column);
  if (direction === 'asc' && !valid) return { keys, limits };
  const [sign, nullKey] = [direction === 'asc' ? 1 : -1, nulls === 'first' ? -Infinity : Infinity];
  for (let position = 0; position < keys.length; position++) {
    const isNull = valid && !valid[position];
    keys[position] = isNull ? nullKey : sign * keys[position];
    limits[position] = isNull ? nullKey : sign * limits[position];
  }
  return { keys, limits };
}
