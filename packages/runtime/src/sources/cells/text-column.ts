import { STRING } from '@gemline/expr';
import { unlessFull, type DictionaryColumn } from '../../columns';
import { utf8, type CellColumn, type CellGrid } from './cell-grid';

const FREE = -1;

function sameBytes({ bytes, offsets }: CellGrid, cell: number, other: number): boolean {
  const start = offsets[cell];
  const otherStart = offsets[other];
  const length = offsets[cell + 1] - start;
  if (offsets[other + 1] - otherStart !== length) return false;
  for (let at = 0; at < length; at++) if (bytes[start + at] !== bytes[otherStart + at]) return false;
  return true;
}

/** One call of the decoder for all ASCII cells: a call for each would cost more than the rest of the reading. */
function decodeCells(grid: CellGrid, cells: readonly number[]): string[] {
  const { bytes, offsets } = grid;
  const joined = new Uint8Array(cells.reduce((total, cell) => total + offsets[cell + 1] - offsets[cell], 0));
  const ends = new Int32Array(cells.length + 1);
  cells.forEach((cell, index) => {
    let end = ends[index];
    let bits = 0;
    for (let at = offsets[cell]; at < offsets[cell + 1]; at++) bits |= joined[end++] = bytes[at];
    ends[index + 1] = bits < 0x80 ? end : ends[index];
  });
  const ascii = utf8.decode(joined.subarray(0, ends[cells.length]));
  return cells.map((cell, index) =>
    ends[index + 1] > ends[index] ? ascii.slice(ends[index], ends[index + 1]) : grid.text(cell),
  );
}

/** Different bytes give the same text only where they are not UTF-8. */
function mergeDamaged(values: Int32Array, texts: string[]): string[] {
  if (!texts.some((text) => text.includes('\uFFFD'))) return texts;
  const dictionary = [...new Set(texts)];
  const codes = new Map(dictionary.map((text, code) => [text, code]));
  values.forEach((code, row) => (values[row] = codes.get(texts[code]) ?? 0));
  return dictionary;
}

/** Codes the cells by their bytes, so that only distinct values ever become strings. */
export function textColumn({ grid, index, width, rowCount }: CellColumn): DictionaryColumn {
  const { bytes, offsets } = grid;
  const values = new Int32Array(rowCount);
  const valid = new Uint8Array(rowCount);
  const firstCells: number[] = [];
  const hashes: number[] = [];
  let slots = new Int32Array(2 ** 8).fill(FREE);

  for (let row = 0, cell = index; row < rowCount; row++, cell += width) {
    const end = offsets[cell + 1];
    if (offsets[cell] === end) continue;
    let hash = 0x811c9dc5 | 0;
    for (let at = offsets[cell]; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff;

    const mask = slots.length - 1;
    let slot = hash & mask;
    let code = slots[slot];
    while (code !== FREE && !(hashes[code] === hash && sameBytes(grid, cell, firstCells[code]))) {
      code = slots[(slot = (slot + 1) & mask)];
    }
    if (code === FREE) {
      code = slots[slot] = firstCells.push(cell) - 1;
      hashes.push(hash);
      if (2 * hashes.length > slots.length) slots = slotsFor(hashes, 4 * slots.length);
    }
    values[row] = code;
    valid[row] = 1;
  }
  const dictionary = mergeDamaged(values, decodeCells(grid, firstCells));
  return { storage: 'dictionary', type: STRING, length: rowCount, values, dictionary, valid: unlessFull(valid) };
}

function slotsFor(hashes: readonly number[], size: number): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(size).fill(FREE);
  hashes.forEach((hash, code) => {
    let slot = hash & (size - 1);
    while (slots[slot] !== FREE) slot = (slot + 1) & (size - 1);
    slots[slot] = code;
  });
  return slots;
}
