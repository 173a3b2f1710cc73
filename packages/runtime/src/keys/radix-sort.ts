import { rowRange } from '../columns';
import { bitsFor, type KeyWord } from './key-word';

export interface SortedRows {
  readonly order: Int32Array;
  /** By position, the first bit of the key, counted from 1, in which the row differs from the one before. 0 for a tie. */
  readonly firstDifferences: Int32Array;
}

/** Insertion sorts this many rows faster than counting does. */
const FEW_ROWS = 24;

/** Up to this many rows stay in the cache, and are dealt into as many buckets. */
const CACHED_ROWS = 8192;

/**
 * More rows get few buckets, so that the end of each stays in the cache. Not a power of two: with consecutive ids, all
 * those ends would fall into one cache set.
 */
const UNCACHED_BUCKETS = 251;

const FRACTION_BITS = 16;

/** Scales a code's distance from the smallest to a bucket, in fixed point: converting to doubles and back costs more. */
function bucketOf(distance: number, shift: number, scale: number): number {
  return Math.imul(distance >>> shift, scale) >> FRACTION_BITS;
}

/**
 * Most significant digit first. One pass through memory leaves buckets that fit the cache, and the later words of a
 * key are read only for the rows that still tie. Every step is stable.
 */
class RadixSorter implements SortedRows {
  readonly order: Int32Array;
  readonly firstDifferences: Int32Array;
  /** Beside each row of `order`, its code in the word that is being sorted. */
  private readonly codes: Int32Array;
  private readonly spareRows: Int32Array;
  private readonly spareCodes: Int32Array;
  /** For each depth of `spread`, where its buckets end. */
  private readonly bucketEnds: Int32Array[] = [];

  constructor(
    private readonly words: readonly KeyWord[],
    rowCount: number,
  ) {
    this.order = rowRange(rowCount);
    [this.firstDifferences, this.codes, this.spareRows, this.spareCodes] = Array.from(
      { length: 4 },
      () => new Int32Array(rowCount),
    );
  }

  /** Sorts a stretch of rows that agree in the words before `wordIndex`, which hold `bitsBefore` bits. */
  sort(start: number, end: number, wordIndex: number, bitsBefore: number): void {
    const { order, codes, firstDifferences } = this;
    const { codes: word, bits } = this.words[wordIndex];
    // Flipping the top bit lets signed comparisons order the unsigned codes.
    for (let index = start; index < end; index++) codes[index] = word[order[index]] ^ (1 << 31);
    if (end - start > FEW_ROWS) this.spread(start, end, 0);
    this.insert(start, end);

    const hasNextWord = wordIndex + 1 < this.words.length;
    for (let tieStart = start, index = start + 1; index <= end; index++) {
      const difference = index < end ? codes[index] ^ codes[index - 1] : 1;
      if (difference === 0) continue;
      if (index < end) firstDifferences[index] = bitsBefore + bits - bitsFor(difference) + 1;
      if (hasNextWord && index - tieStart > 1) this.sort(tieStart, index, wordIndex + 1, bitsBefore + bits);
      tieStart = index;
    }
  }

  /** Deals the rows into buckets until each holds few rows, or equal ones. */
  private spread(start: number, end: number, depth: number): void {
    const { order, codes, spareRows, spareCodes } = this;
    let min = codes[start];
    let max = min;
    for (let index = start + 1; index < end; index++) {
      const code = codes[index];
      if (code < min) min = code;
      if (code > max) max = code;
    }
    if (min === max) return;
    const buckets = Math.min(max - min + 1, end - start > CACHED_ROWS ? UNCACHED_BUCKETS : end - start);
    const shift = Math.max(bitsFor(max - min) - FRACTION_BITS, 0);
    const scale = Math.floor((buckets << FRACTION_BITS) / (((max - min) >>> shift) + 1)) | 0;

    const next = (this.bucketEnds[depth] ??= new Int32Array(CACHED_ROWS + 1)).fill(0, 0, buckets + 1);
    for (let index = start; index < end; index++) next[bucketOf(codes[index] - min, shift, scale) + 1]++;
    for (let bucket = 1; bucket < buckets; bucket++) next[bucket] += next[bucket - 1];
    for (let index = start; index < end; index++) {
      const code = codes[index];
      const place = next[bucketOf(code - min, shift, scale)]++;
      spareCodes[place] = code;
      spareRows[place] = order[index];
    }
    codes.set(spareCodes.subarray(0, end - start), start);
    order.set(spareRows.subarray(0, end - start), start);

    if (buckets === max - min + 1) return;
    for (let bucket = 0, from = 0; bucket < buckets; from = next[bucket++]) {
      if (next[bucket] - from > FEW_ROWS) this.spread(start + from, start + next[bucket], depth + 1);
    }
  }

  /** After `spread`, no row is more than a few places from its own. */
  private insert(start: number, end: number): void {
    const { order, codes } = this;
    for (let index = start + 1; index < end; index++) {
      const code = codes[index];
      if (code >= codes[index - 1]) continue;
      const row = order[index];
      let place = index;
      for (; place > start && codes[place - 1] > code; place--) {
        codes[place] = codes[place - 1];
        order[place] = order[place - 1];
      }
      codes[place] = code;
      order[place] = row;
    }
  }
}

/** The rows in the order of their keys. Tied rows keep their order. */
export function radixSort(words: readonly KeyWord[], rowCount: number): SortedRows {
  const sorter = new RadixSorter(words, rowCount);
  if (words.length > 0) sorter.sort(0, rowCount, 0, 0);
  return { order: sorter.order, firstDifferences: sorter.firstDifferences };
}
