import type { SamplePlan } from '@gemline/gems';
import { rowsOfMask, take, type Table } from '../columns';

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
