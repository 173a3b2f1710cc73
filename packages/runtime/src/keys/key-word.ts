/**
 * Up to 32 bits of every row's key, as unsigned numbers. A key is a list of words, most significant first, and rows
 * compare as their words do. Sorting, grouping and joining therefore need no comparator and know no types.
 */
export interface KeyWord {
  readonly codes: Int32Array;
  readonly bits: number;
}

export function bitsFor(largest: number): number {
  return 32 - Math.clz32(largest);
}

function joinWords(high: KeyWord, low: KeyWord): KeyWord {
  const { codes: highCodes } = high;
  const { codes: lowCodes, bits: shift } = low;
  const codes = new Int32Array(highCodes.length);
  for (let row = 0; row < codes.length; row++) codes[row] = (highCodes[row] << shift) | lowCodes[row];
  return { codes, bits: high.bits + low.bits };
}

/** The same key in fewer words. */
export function packWords(words: readonly KeyWord[]): KeyWord[] {
  const packed: KeyWord[] = [];
  for (const word of words) {
    if (word.bits === 0) continue;
    const previous = packed.at(-1);
    if (previous && previous.bits + word.bits <= 32) packed[packed.length - 1] = joinWords(previous, word);
    else packed.push(word);
  }
  return packed;
}

export function reverseWord({ codes, bits }: KeyWord): KeyWord {
  const allBits = (2 ** bits - 1) | 0;
  const reversed = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) reversed[row] = codes[row] ^ allBits;
  return { codes: reversed, bits };
}
