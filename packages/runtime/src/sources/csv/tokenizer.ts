import { EMPTY_TEXT_BYTES, type CellGrid } from '../cells/cell-grid';

const [TAB, LF, CR, SPACE] = [0x09, 0x0a, 0x0d, 0x20];
const INCOMPLETE = -1;

export interface Dialect {
  readonly sep: string;
  readonly quote: string;
  readonly escape: string;
  readonly trim: boolean;
  readonly comment?: string;
}

/** What a row held besides its cells, as bits. */
export const SEEN = {
  quotes: 1,
  padding: 2,
  /** A quote that neither ends its cell nor is escaped. */
  strayQuote: 4,
  unclosedQuote: 8,
  lineBreakInCell: 16,
  otherLineEnd: 32,
  onlySpaces: 64,
  /** Nothing but white space, with separators among it. */
  blankCells: 128,
} as const;

const byteOf = (text = ''): number => (text === '' ? -1 : text.charCodeAt(0));

/** Splits UTF-8 into cells as Spark's parser, univocity, does. It works on bytes, and makes no strings. */
export class Tokenizer {
  input: Uint8Array = new Uint8Array();
  position = 0;
  /** No more input will come. */
  isFinal = false;
  /** Of the last row: what it held, and how many lines it took. */
  seen = 0;
  lines = 0;
  /** The file's first line end, as its bytes in one number. */
  private lineEnd = 0;
  /** Where the cell that is being read ends in the grid. */
  private written = 0;
  private readonly sep: Uint8Array;
  private readonly quote: number;
  private readonly escape: number;
  private readonly comment: number;
  private readonly trim: boolean;

  /** Spark reads two quotes as an empty text, and not as null, once null has another spelling. */
  constructor(
    { sep, quote, escape, comment, trim }: Dialect,
    private readonly keepsEmptyText = false,
  ) {
    this.sep = new TextEncoder().encode(sep);
    [this.quote, this.escape, this.comment] = [quote, escape, comment].map(byteOf);
    this.trim = trim;
  }

  /** Adds one row to the grid. False, with nothing added, if the input ends before the row does. */
  next(grid: CellGrid): boolean {
    const { input, sep } = this;
    const first = grid.cellCount;
    let at = this.position;
    if (at === input.length) return false;
    grid.reserveBytes(input.length - at);
    this.seen = 0;
    this.lines = 1;
    if (input[at] === this.comment) while (at < input.length && input[at] !== LF && input[at] !== CR) at++;
    else {
      for (at = this.readCell(grid, at); at !== INCOMPLETE && this.isSeparator(at);)
        at = this.readCell(grid, at + sep.length);
    }
    if (at === INCOMPLETE || (!this.isFinal && at >= input.length - 1)) {
      grid.cellCount = first;
      return false;
    }
    if (this.isBlank(this.position, at)) {
      if (grid.cellCount > first + 1) this.seen |= SEEN.blankCells;
      else {
        grid.cellCount = first;
        this.seen = at > this.position ? SEEN.onlySpaces : 0;
      }
    }
    this.position = at < input.length ? at + this.passLineEnd(at) : at;
    return true;
  }

  private isSeparator(at: number): boolean {
    const { input, sep } = this;
    return (
      at < input.length &&
      input[at] === sep[0] &&
      (sep.length === 1 || sep.every((byte, index) => input[at + index] === byte))
    );
  }

  private endsCell(at: number): boolean {
    return at >= this.input.length || this.input[at] === LF || this.input[at] === CR || this.isSeparator(at);
  }

  private isBlank(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.input[at] > SPACE) return false;
    return true;
  }

  private passLineEnd(at: number): number {
    const lineEnd = this.lineEndAt(at);
    if (lineEnd !== this.lineEnd) this.seen |= SEEN.otherLineEnd;
    return lineEnd > CR ? 2 : 1;
  }

  private lineEndAt(at: number): number {
    const lineEnd = this.input[at] === CR && this.input[at + 1] === LF ? (CR << 8) | LF : this.input[at];
    if (this.lineEnd === 0 && (this.isFinal || at + 1 < this.input.length)) this.lineEnd = lineEnd;
    return lineEnd;
  }

  /** Java counts every control character as white space. */
  private passSpaces(start: number): number {
    let at = start;
    while (!this.endsCell(at) && this.input[at] <= SPACE) at++;
    return at;
  }

  /** Gives the place of the separator or line end after the cell. */
  private readCell(grid: CellGrid, from: number): number {
    const { input, sep } = this;
    const { bytes } = grid;
    const cellStart = grid.offsets[grid.cellCount];
    const start = this.trim ? this.passSpaces(from) : from;
    let at = start;
    let end = cellStart;
    if (at < input.length && input[at] === this.quote) {
      this.written = cellStart;
      const closed = this.readQuoted(bytes, at + 1);
      if (closed === INCOMPLETE) return INCOMPLETE;
      at = this.passSpaces(closed);
      if (this.endsCell(at)) {
        if (start > from) this.seen |= SEEN.padding;
        if (this.keepsEmptyText && this.written === cellStart) {
          bytes.set(EMPTY_TEXT_BYTES, cellStart);
          this.written += EMPTY_TEXT_BYTES.length;
        }
        grid.endCell(this.written);
        return at;
      }
      // Spark keeps such a cell as it is written, up to the next separator.
      this.seen |= SEEN.strayQuote;
      bytes.set(input.subarray(start, at), cellStart);
      end += at - start;
    }
    for (const { length } = input, separator = sep[0]; at < length; at++) {
      const byte = input[at];
      if (byte === separator ? this.isSeparator(at) : byte === LF || byte === CR) break;
      bytes[end++] = byte;
    }
    if (
      at > from &&
      (input[from] === SPACE || input[from] === TAB || input[at - 1] === SPACE || input[at - 1] === TAB)
    ) {
      this.seen |= SEEN.padding;
    }
    if (this.trim) while (end > cellStart && bytes[end - 1] <= SPACE) end--;
    grid.endCell(end);
    return at;
  }

  /** Copies a quoted value, and gives the place after its closing quote. */
  private readQuoted(bytes: Uint8Array, start: number): number {
    const { input, quote, escape } = this;
    this.seen |= SEEN.quotes;
    for (let at = start; at < input.length; at++) {
      let byte = input[at];
      if (byte === escape && (input[at + 1] === quote || input[at + 1] === escape)) byte = input[++at];
      else if (byte === quote) return at + 1;
      else if (byte === LF || byte === CR) {
        this.seen |= SEEN.lineBreakInCell;
        if (byte === LF || input[at + 1] !== LF || this.lineEndAt(at) === this.lineEnd) this.lines++;
        // The file's own line end becomes \n, and any other stays.
        if (this.lineEndAt(at) === this.lineEnd) [at, byte] = [this.lineEnd > CR ? at + 1 : at, LF];
      }
      bytes[this.written++] = byte;
    }
    this.seen |= SEEN.unclosedQuote;
    return this.isFinal ? input.length : INCOMPLETE;
  }
}
