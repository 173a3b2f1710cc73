import type { AssertPlan, DistinctPlan, FilterPlan, LimitPlan, SamplePlan, SortPlan } from '@gemline/gems';
import { invert, rowRange, rowsOfMask, scatterColumn, take, truthOf, type Table } from '../columns';
import { firstRows, groupRows, normalizeZeros, sortRows } from '../keys';
import { rowsMeeting } from './step/conditions';
import { describeRow } from './step/describe-row';
import { requiredColumn, StepFailure, type Step } from './step/step';

export function filter({ condition }: FilterPlan, input: Table, step: Step): Table {
  const passes = rowsMeeting(condition.expr, (expr) => requiredColumn({ ...condition, expr }, input, step));
  return passes.includes(0) ? take(input, rowsOfMask(passes)) : input;
}

export function assert({ violation, message }: AssertPlan, input: Table, step: Step): Table {
  const rows = rowsOfMask(truthOf(requiredColumn(violation, input, step)));
  if (rows.length === 0) return input;
  const first = describeRow(violation.expr, input, rows[0], step.environment.timeZone);
  const where = rows.length === 1 ? first : `${rows.length.toLocaleString('en-US')} rows, first on ${first}`;
  throw new StepFailure({
    severity: 'error',
    code: 'check-failed',
    message: `${message} on ${where}.`,
    path: violation.path,
  });
}

export function sort({ keys }: SortPlan, input: Table, step: Step): Table {
  const columns = keys.map(({ expr, direction, nulls }, index) => ({
    column: requiredColumn({ expr, path: ['orderBy', index, 'expression'] }, input, step),
    direction,
    nulls,
  }));
  const positions = invert(sortRows(columns, input.rowCount));
  return { ...input, columns: input.columns.map((column) => scatterColumn(column, positions)) };
}

export function limit({ count, offset = 0 }: LimitPlan, input: Table): Table {
  if (offset > 0) return take(input, rowRange(input.rowCount).subarray(offset, offset + count));
  return count < input.rowCount ? take(input, rowRange(count)) : input;
}

/** Keeps the first row for each value of the keys. */
export function distinct({ keys, schema }: DistinctPlan, input: Table): Table {
  const isKey = schema.map(({ name }) => keys?.includes(name) ?? true);
  const groups = groupRows(
    input.columns.filter((_, index) => isKey[index]),
    input.rowCount,
  );
  const kept = take(input, firstRows(groups));
  return { ...kept, columns: kept.columns.map((column, index) => (isKey[index] ? normalizeZeros(column) : column)) };
}

/** The seed that Scala hashes arrays with. */
const ARRAY_SEED = 0x3c074a61;

function rotateLeft(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

/** MurmurHash3 of eight bytes. */
function murmur(bytes: DataView, seed: number): number {
  let hash = seed;
  for (const offset of [0, 4]) {
    hash ^= Math.imul(rotateLeft(Math.imul(bytes.getInt32(offset, true), 0xcc9e2d51), 15), 0x1b873593);
    hash = (Math.imul(rotateLeft(hash, 13), 5) + 0xe6546b64) | 0;
  }
  hash ^= bytes.byteLength;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Spark's XORShift generator, on the two halves of its 64-bit state. */
function randomDoubles(seed: number): () => number {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setBigInt64(0, BigInt(seed));
  let low = murmur(bytes, ARRAY_SEED);
  let high = murmur(bytes, low);
  const nextBits = (bits: number): number => {
    high ^= (high << 21) | (low >>> 11);
    low ^= low << 21;
    low ^= high >>> 3;
    high ^= (high << 4) | (low >>> 28);
    low ^= low << 4;
    return low & ((1 << bits) - 1);
  };
  return () => (nextBits(26) * 2 ** 27 + nextBits(27)) / 2 ** 53;
}

/** Keeps the rows that Spark keeps when they are all in one partition, in this order. */
export function sample({ fraction, seed }: SamplePlan, input: Table): Table {
  const random = randomDoubles(seed);
  return take(input, rowsOfMask(new Uint8Array(input.rowCount).map(() => Number(random() < fraction))));
}
