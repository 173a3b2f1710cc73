import { SOURCE_LIMITS, checkSize } from '../errors';

const encoder = new TextEncoder();
export const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Stands for a text of no letters where '' stands for null. No file decodes to half of a surrogate pair. */
export const EMPTY_TEXT = '\uD800';
/** The same in a grid: bytes that are not UTF-8, and that fit where the two quotes were. */
export const EMPTY_TEXT_BYTES = [0xc0, 0x80] as const;

/**
 * Cells of text, end to end in one buffer, so that reading a file makes no object for a row or a cell. Cell `n` is
 * `bytes` from `offsets[n]` to `offsets[n + 1]`, in UTF-8. An empty cell is null.
 */
export class CellGrid {
  bytes: Uint8Array = new Uint8Array(2 ** 12);
  offsets: Int32Array = new Int32Array(2 ** 10);
  /** Set it lower to drop the last cells. */
  cellCount = 0;

  reserveBytes(more: number): void {
    const needed = this.offsets[this.cellCount] + more;
    if (needed <= this.bytes.length) return;
    checkSize(needed, 'The sample');
    const bytes = new Uint8Array(Math.min(SOURCE_LIMITS.decompressedBytes, Math.max(needed, 2 * this.bytes.length)));
    bytes.set(this.bytes);
    this.bytes = bytes;
  }

  /** Ends a cell whose bytes have been written up to `end`. */
  endCell(end: number): void {
    if (this.cellCount + 1 === this.offsets.length) {
      checkSize(2 * this.offsets.byteLength, 'The sample');
      const offsets = new Int32Array(2 * this.offsets.length);
      offsets.set(this.offsets);
      this.offsets = offsets;
    }
    this.offsets[++this.cellCount] = end;
  }

  addCell(text: string): void {
    this.reserveBytes(3 * text.length);
    const start = this.offsets[this.cellCount];
    if (text === EMPTY_TEXT) {
      this.bytes.set(EMPTY_TEXT_BYTES, start);
      return this.endCell(start + EMPTY_TEXT_BYTES.length);
    }
    this.endCell(text === '' ? start : start + encoder.encodeInto(text, this.bytes.subarray(start)).written);
  }

  /** Empties each cell from `first` on that holds just these bytes. */
  emptyCellsOf(content: Uint8Array, first: number): void {
    const { bytes, offsets } = this;
    for (let cell = first, start = offsets[first]; cell < this.cellCount; cell++) {
      const end = offsets[cell + 1];
      const isMatch = end - start === content.length && content.every((byte, index) => bytes[start + index] === byte);
      if (start > offsets[cell]) bytes.copyWithin(offsets[cell], start, end);
      offsets[cell + 1] = offsets[cell] + (isMatch ? 0 : end - start);
      start = end;
    }
  }

  /** Whether every cell from this one on is empty. */
  isEmptyFrom(cell: number): boolean {
    return this.offsets[cell] === this.offsets[this.cellCount];
  }

  text(cell: number, emptyText = ''): string {
    const bytes = this.bytes.subarray(this.offsets[cell], this.offsets[cell + 1]);
    const isEmptyText = bytes.length === 2 && bytes[0] === EMPTY_TEXT_BYTES[0] && bytes[1] === EMPTY_TEXT_BYTES[1];
    return isEmptyText ? emptyText : utf8.decode(bytes);
  }

  /** Pass `EMPTY_TEXT` to tell an empty text from null. */
  texts(first: number, emptyText = ''): string[] {
    return Array.from({ length: this.cellCount - first }, (_, index) => this.text(first + index, emptyText));
  }
}

/** One column of a grid whose rows all have `width` cells. */
export interface CellColumn {
  readonly grid: CellGrid;
  readonly index: number;
  readonly width: number;
  readonly rowCount: number;
}
