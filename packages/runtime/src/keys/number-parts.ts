import { halvesOf, TWO_TO_32, type Mask } from '../columns';
import { bitsFor, type KeyPart } from './key-word';

const SIGN_BIT = 1 << 31;
const NAN_HIGH_HALF = 0x7ff80000;

/** Which rows are null, and whether they sort below the values or above them. */
export interface Nulls {
  readonly valid: Mask;
  readonly areLow: boolean;
}

interface Bounds {
  readonly min: number;
  readonly max: number;
}

function boundsOf(values: Int32Array, valid: Mask): Bounds {
  let min = 0x7fffffff;
  let max = SIGN_BIT;
  for (let row = 0; row < values.length; row++) {
    if (valid && !valid[row]) continue;
    const value = values[row];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max } : { min: 0, max: 0 };
}

/** Each value's distance from the smallest. A null is one step beyond the bounds, if there is room for that. */
export function int32Parts(values: Int32Array, nulls: Nulls, { min, max } = boundsOf(values, nulls.valid)): KeyPart[] {
  const { valid, areLow } = nulls;
  if (!valid) return [{ values, base: min, bits: bitsFor(max - min) }];
  if (max - min + 1 === TWO_TO_32) return float64Parts(new Float64Array(values), nulls);
  const standIn = (areLow ? min - 1 : max + 1) | 0;
  const filled = values.slice();
  for (let row = valid.indexOf(0); row >= 0; row = valid.indexOf(0, row + 1)) filled[row] = standIn;
  return [{ values: filled, base: areLow ? standIn : min, bits: bitsFor(max - min + 1) }];
}

function smallestInt64(halves: Int32Array, valid: Mask): { high: number; low: number } {
  let high = 0x7fffffff;
  let low = -1;
  for (let row = 0; 2 * row < halves.length; row++) {
    const rowHigh = halves[2 * row + 1];
    if (rowHigh > high || (valid && !valid[row])) continue;
    if (rowHigh < high || halves[2 * row] >>> 0 < low >>> 0) {
      high = rowHigh;
      low = halves[2 * row];
    }
  }
  return { high, low };
}

/** Each value's distance from the smallest, so that ids and amounts usually need only the low word. */
export function int64Parts(halves: Int32Array, { valid, areLow }: Nulls): KeyPart[] {
  const smallest = smallestInt64(halves, valid);
  const high = new Int32Array(halves.length / 2);
  const low = new Int32Array(halves.length / 2);
  let highBits = 0;
  let lowBits = 0;
  for (let row = 0; row < low.length; row++) {
    if (valid && !valid[row]) continue;
    const borrow = halves[2 * row] >>> 0 < smallest.low >>> 0 ? 1 : 0;
    highBits |= high[row] = (halves[2 * row + 1] - smallest.high - borrow) | 0;
    lowBits |= low[row] = (halves[2 * row] - smallest.low) | 0;
  }
  return [
    ...(valid ? [{ values: new Int32Array(valid), base: 0, bits: 1, descending: !areLow }] : []),
    { values: high, base: 0, bits: bitsFor(highBits) },
    { values: low, base: 0, bits: bitsFor(lowBits) },
  ];
}

/** In Spark's order: -0.0 equals 0.0, and NaN equals itself and is above infinity. */
export function float64Parts(values: Float64Array, nulls: Nulls): KeyPart[] {
  const bits = halvesOf(values);
  const ordered = new Int32Array(bits.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) ordered[2 * row + 1] = NAN_HIGH_HALF;
    else if (value !== 0) {
      // A double is a sign and a magnitude. Inverting a negative one's magnitude makes the bits order as an integer.
      const negative = bits[2 * row + 1] >> 31;
      ordered[2 * row] = bits[2 * row] ^ negative;
      ordered[2 * row + 1] = bits[2 * row + 1] ^ (negative & ~SIGN_BIT);
    }
  }
  return int64Parts(ordered, nulls);
}
