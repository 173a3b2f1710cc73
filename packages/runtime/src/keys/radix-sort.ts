import { rowRange } from '../columns/masks';
import type { KeyWord } from './key-word';

/** A pass writes to one place for each digit value. With more places than this, those writes miss the cache. */
const MAX_DIGIT_BITS = 11;

/** Rows beside their codes in the word that is being sorted, so that a pass reads both in sequence. */
interface Run {
  readonly rows: Int32Array;
  readonly codes: Int32Array;
}

function sortByDigit({ rows, codes }: Run, target: Run, shift: number, bits: number): void {
  const { rows: targetRows, codes: targetCodes } = target;
  const mask = (1 << bits) - 1;
  const next = new Int32Array(mask + 2);
  for (let index = 0; index < codes.length; index++) next[((codes[index] >>> shift) & mask) + 1]++;
  for (let digit = 0; digit < mask; digit++) next[digit + 1] += next[digit];
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index];
    const position = next[(code >>> shift) & mask]++;
    targetCodes[position] = code;
    targetRows[position] = rows[index];
  }
}

function loadCodes({ rows, codes }: Run, word: Int32Array): void {
  for (let index = 0; index < rows.length; index++) codes[index] = word[rows[index]];
}

/** The rows in the order of their keys. Least significant digit first, so tied rows keep their order. */
export function radixSort(words: readonly KeyWord[], rowCount: number): Int32Array {
  let current: Run = { rows: rowRange(rowCount), codes: new Int32Array(rowCount) };
  let spare: Run = { rows: new Int32Array(rowCount), codes: new Int32Array(rowCount) };
  for (const { codes, bits } of words.toReversed()) {
    loadCodes(current, codes);
    const digitBits = Math.ceil(bits / Math.ceil(bits / MAX_DIGIT_BITS));
    for (let shift = 0; shift < bits; shift += digitBits) {
      sortByDigit(current, spare, shift, digitBits);
      [current, spare] = [spare, current];
    }
  }
  return current.rows;
}
