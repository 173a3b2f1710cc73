import type { DataType } from '@gemline/expr';
import type { Column } from './column';
import { int64ToDoubles } from './int64';
import { cellReader } from './read-column';

/** Each cell's stored number (a decimal's is unscaled) as the nearest double. Null rows hold anything. */
export function storedNumbers(column: Column): Float64Array {
  switch (column.storage) {
    case 'float64':
      return column.values;
    case 'int32':
      return new Float64Array(column.values);
    case 'int64':
      return int64ToDoubles(column.values);
    default: {
      const read = cellReader(column);
      return Float64Array.from({ length: column.length }, (_, row) => Number(read(row)));
    }
  }
}

/** NaN if any of the counted rows is. */
export function largestMagnitude(numbers: Float64Array, counted: Uint8Array | undefined): number {
  let largest = 0;
  for (let row = 0; row < numbers.length; row++) {
    const magnitude = Math.abs(numbers[row]);
    if (magnitude <= largest || (counted && !counted[row])) continue;
    if (Number.isNaN(magnitude)) return NaN;
    largest = magnitude;
  }
  return largest;
}

/** Every power of ten that a double holds exactly. */
const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** How many digits of a stored number stand after the point. */
export function scaleOf(type: DataType): number {
  return type.kind === 'decimal' ? type.scale : 0;
}

/** NaN beyond the exact powers, so that whatever is computed from it fails its check. */
export function exactPowerOfTen(exponent: number): number {
  return exponent >= 0 && exponent < EXACT_POWERS.length ? EXACT_POWERS[exponent] : NaN;
}
