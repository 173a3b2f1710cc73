import { integerBits, isFloating, type DataType } from '@gemline/expr';
import { doublesToInt64, largestMagnitude, storedNumbers, type Column, type Mask } from '../../columns';

/** A column's stored numbers as doubles, each exact. A constant has one, and a `step` of 0 reads it for every row. */
export interface Lanes {
  readonly numbers: Float64Array;
  readonly step: 0 | 1;
  readonly valid: Mask;
}

/** Undefined for other storage, for a null constant, and for 64-bit values that a double cannot hold. */
export function lanesOf(column: Column | undefined, rowCount: number): Lanes | undefined {
  if (column?.storage !== 'int32' && column?.storage !== 'int64' && column?.storage !== 'float64') return undefined;
  const { valid } = column;
  const step = column.length === rowCount ? 1 : 0;
  if (step === 0 && valid) return undefined;
  const numbers = storedNumbers(column);
  const isExact = column.storage !== 'int64' || largestMagnitude(numbers, valid) <= Number.MAX_SAFE_INTEGER;
  return isExact ? { numbers, step, valid } : undefined;
}

function largestOf(type: DataType): number {
  const largest = type.kind === 'decimal' ? 10 ** type.precision - 1 : 2 ** (integerBits(type) - 1) - 1;
  return Math.min(largest, Number.MAX_SAFE_INTEGER);
}

/** Takes over `numbers`. Undefined when a whole number may not fit the type, or may have lost digits. */
export function columnOf(type: DataType, numbers: Float64Array, valid: Mask): Column | undefined {
  const common = { type, length: numbers.length, valid };
  if (isFloating(type)) {
    return { ...common, storage: 'float64', values: type.kind === 'float' ? numbers.map(Math.fround) : numbers };
  }
  if (!(largestMagnitude(numbers, valid) <= largestOf(type))) return undefined;
  return integerBits(type) === 64
    ? { ...common, storage: 'int64', values: doublesToInt64(numbers) }
    : { ...common, storage: 'int32', values: new Int32Array(numbers) };
}
