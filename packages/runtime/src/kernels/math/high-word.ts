const view = new DataView(new ArrayBuffer(8));

/** The upper half of a double: its sign, its exponent and 20 bits of its fraction. */
export function highWord(value: number): number {
  view.setFloat64(0, value);
  return view.getInt32(0);
}

export function withHighWord(value: number, high: number): number {
  view.setFloat64(0, value);
  view.setInt32(0, high);
  return view.getFloat64(0);
}

/** The first 21 bits of a double. The product of two such is exact. */
export function leadingBits(value: number): number {
  return withHighWord(0, highWord(value));
}
