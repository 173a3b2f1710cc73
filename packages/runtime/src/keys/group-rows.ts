import type { Column } from '../columns';
import { equalityParts } from './encode-key';
import { bitsFor, packWords, type KeyPart } from './key-word';

/** Groups are numbered from 0, in the order of their first rows. */
export interface Groups {
  /** By row. */
  readonly ids: Int32Array;
  readonly count: number;
}

/** A table with a slot for every possible key beats hashing until it is this many times as long as the column. */
const DIRECT_SLOTS_PER_ROW = 4;

/** Slots hold a group's id plus one, so that a fresh table is empty. */
function splitDirectly({ ids, count }: Groups, { values, base, bits }: KeyPart): Groups {
  const slots = new Int32Array(count << bits);
  let found = 0;
  for (let row = 0; row < ids.length; row++) {
    const slot = (ids[row] << bits) | (values[row] - base);
    if (slots[slot] === 0) slots[slot] = ++found;
    ids[row] = slots[slot] - 1;
  }
  return { ids, count: found };
}

/**
 * Open addressing. Slots hold a group's first row plus one. Rows with the first code of their old group need no slot:
 * when earlier parts have all but told the rows apart, that is nearly every row, and it spares them a miss of the cache.
 */
function splitByHash({ ids, count }: Groups, { values: codes }: KeyPart): Groups {
  const slotBits = bitsFor(ids.length) + 1;
  const slots = new Int32Array(1 << slotBits);
  const split = new Int32Array(ids.length);
  const [firstCodes, firstSplits] = [new Int32Array(count), new Int32Array(count)];
  let [seen, found] = [0, 0];
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    const code = codes[row];
    if (id === seen) {
      firstCodes[id] = code;
      firstSplits[seen++] = found++;
    }
    if (firstCodes[id] === code) {
      split[row] = firstSplits[id];
      continue;
    }
    const mixed = Math.imul(code ^ (code >>> 15), 0x85ebca6b) + Math.imul(id, 0xc2b2ae35);
    let slot = Math.imul(mixed ^ (mixed >>> 13), 0x9e3779b1) >>> (32 - slotBits);
    let first = slots[slot] - 1;
    while (first >= 0 && (codes[first] !== code || ids[first] !== id)) {
      slot = (slot + 1) & (slots.length - 1);
      first = slots[slot] - 1;
    }
    if (first < 0) slots[slot] = row + 1;
    split[row] = first < 0 ? found++ : split[first];
  }
  return { ids: split, count: found };
}

/** Each part costs a pass over the rows, so several are packed together. A single one is read where it lies. */
function fewestParts(all: readonly KeyPart[]): KeyPart[] {
  const parts = all.filter(({ bits }) => bits > 0);
  return parts.length === 1 ? parts : packWords(parts).map(({ codes, bits }) => ({ values: codes, base: 0, bits }));
}

/** Groups rows that are equal in every column, as GROUP BY does. Without columns all rows are one group. */
export function groupRows(columns: readonly Column[], rowCount: number): Groups {
  let groups: Groups = { ids: new Int32Array(rowCount), count: Math.min(rowCount, 1) };
  for (const part of fewestParts(columns.flatMap(equalityParts))) {
    const isDense = groups.count * 2 ** part.bits <= DIRECT_SLOTS_PER_ROW * rowCount;
    groups = isDense ? splitDirectly(groups, part) : splitByHash(groups, part);
  }
  return groups;
}

/** By group, its first row. */
export function firstRows({ ids, count }: Groups): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0, next = 0; next < count; row++) if (ids[row] === next) rows[next++] = row;
  return rows;
}

export interface Buckets {
  /** The rows, group by group. */
  readonly rows: Int32Array;
  /** Where each group starts in `rows`, then their number. */
  readonly starts: Int32Array;
}

/** A counting sort by group. Rows whose id is negative are left out. */
export function bucketRows({ ids, count }: Groups): Buckets {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) starts[ids[row] + 1]++;
  for (let id = 0; id < count; id++) starts[id + 1] += starts[id];
  const next = starts.slice();
  const rows = new Int32Array(starts[count]);
  for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) rows[next[ids[row]]++] = row;
  return { rows, starts };
}
