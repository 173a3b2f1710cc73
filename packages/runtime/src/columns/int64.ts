/** BigInt arithmetic allocates, so hot loops read 64-bit cells as two 32-bit halves, or as doubles where those are exact. */

export const TWO_TO_32 = 2 ** 32;

/** Row `r` has its low half at `2r` and its high half at `2r + 1`: every platform that we run on is little-endian. */
export function halvesOf(values: BigInt64Array | Float64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.length * 2);
}

/** The nearest double to each value, as Java's cast gives it. */
export function int64ToDoubles(values: BigInt64Array): Float64Array {
  const halves = halvesOf(values);
  const doubles = new Float64Array(values.length);
  for (let row = 0; row < doubles.length; row++) {
    doubles[row] = halves[2 * row + 1] * TWO_TO_32 + (halves[2 * row] >>> 0);
  }
  return doubles;
}

/** Converts whole numbers in place: the result shares its memory with `doubles`. */
export function doublesToInt64(doubles: Float64Array): BigInt64Array {
  const halves = halvesOf(doubles);
  for (let row = 0; row < doubles.length; row++) {
    const value = doubles[row];
    const high = Math.floor(value / TWO_TO_32);
    halves[2 * row] = value - high * TWO_TO_32;
    halves[2 * row + 1] = high;
  }
  return bitsOf(doubles);
}

/** The same memory as 64-bit integers, which can be copied bit for bit whatever they stand for. */
export function bitsOf(values: BigInt64Array | Float64Array): BigInt64Array {
  return new BigInt64Array(values.buffer, values.byteOffset, values.length);
}
