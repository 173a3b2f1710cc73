/**
 * Up to 32 bits of every row's key, as unsigned numbers. A key is a list of words, most significant first, and rows
 * compare as their words do. Sorting, grouping and joining therefore need no comparator and know no types.
 */
export interface KeyWord {
  readonly codes: Int32Array;
  readonly bits: number;
}

/** A word that is not yet worked out, which saves copying a column: a row's code is its value minus `base`. */
export interface KeyPart {
  readonly values: Int32Array;
  readonly base: number;
  readonly bits: number;
  readonly descending?: boolean;
}

const WORD_BITS = 32;

export function bitsFor(largest: number): number {
  return WORD_BITS - Math.clz32(largest);
}

export function totalBits(parts: readonly { readonly bits: number }[]): number {
  return parts.reduce((total, { bits }) => total + bits, 0);
}

/** Shifts each code up by `count` bits, and fills these with the part's bits that lie above its lowest `skipped`. */
function appendBits(codes: Int32Array, { values, base, descending }: KeyPart, count: number, skipped: number): void {
  const mask = (2 ** count - 1) | 0;
  const flip = descending ? mask : 0;
  for (let row = 0; row < codes.length; row++) {
    codes[row] = (codes[row] << count) | ((((values[row] - base) >>> skipped) & mask) ^ flip);
  }
}

/** The parts' bits one after another, in words that are full but for the last. */
export function packWords(parts: readonly KeyPart[]): KeyWord[] {
  const words: { codes: Int32Array; bits: number }[] = [];
  for (const part of parts) {
    for (let left = part.bits; left > 0;) {
      if ((words.at(-1)?.bits ?? WORD_BITS) === WORD_BITS)
        words.push({ codes: new Int32Array(part.values.length), bits: 0 });
      const word = words[words.length - 1];
      const count = Math.min(left, WORD_BITS - word.bits);
      appendBits(word.codes, part, count, (left -= count));
      word.bits += count;
    }
  }
  return words;
}
