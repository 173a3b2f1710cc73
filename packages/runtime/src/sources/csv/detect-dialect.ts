import type { ReadOptions } from '@gemline/gems';
import { CellGrid, utf8 } from '../cells/cell-grid';
import { usualCount } from '../cells/detect-layout';
import type { Head } from '../files/byte-chunks';
import { SEEN, Tokenizer, type Dialect } from './tokenizer';

/** Where several fit equally well, the one that is rarer inside values wins. */
const SEPARATORS = ['\t', ';', '|', ','];
const ROWS_TRIED = 200;

interface Trial {
  /** The number of cells in each row that is not blank. */
  readonly widths: readonly number[];
  readonly quotedRows: number;
  readonly faultyRows: number;
}

function tryDialect({ bytes, isWhole }: Head, dialect: Dialect): Trial {
  // A header that is longer than the head is judged by its beginning.
  const isFinal = isWhole || !(bytes.includes(0x0a) || bytes.includes(0x0d));
  const tokenizer = Object.assign(new Tokenizer(dialect), { input: bytes, isFinal });
  const grid = new CellGrid();
  const trial = { widths: [] as number[], quotedRows: 0, faultyRows: 0 };
  for (; trial.widths.length < ROWS_TRIED && tokenizer.next(grid); grid.cellCount = 0) {
    if (grid.cellCount > 0) trial.widths.push(grid.cellCount);
    if (tokenizer.seen & SEEN.quotes) trial.quotedRows++;
    if (tokenizer.seen & (SEEN.strayQuote | SEEN.unclosedQuote)) trial.faultyRows++;
  }
  return trial;
}

/** The share of rows that a separator splits into the usual number of cells. */
function fitOf({ widths, faultyRows }: Trial): number {
  const width = usualCount(widths.filter((count) => count > 1));
  const fitting = widths.filter((count) => count === width).length;
  // One line with a comma in a file of one column is not a table.
  if (width === 0 || (widths[0] === 1 && fitting < widths.length / 4)) return 0;
  return (fitting - faultyRows / 2) / widths.length + (widths[0] === width ? 0.001 : 0);
}

function detectSeparator(head: Head, dialect: Dialect): string {
  const text = utf8.decode(head.bytes.subarray(0, 2 ** 12));
  const [, announced] = /^"?sep=([^\r\n])"?[\r\n]/.exec(text) ?? [];
  if (announced) return announced;
  const [first, ...others] = text.split(/[\r\n]+/).slice(0, -1);
  const isOneColumnOfCommas = !first?.includes(',') && others.every((line) => /^-?[\d.]+(?:,\d+)?$/.test(line));
  const fits = SEPARATORS.map((sep) => fitOf(tryDialect(head, { ...dialect, sep })));
  const best = Math.max(...fits);
  if (best <= 0) return ',';
  const sep = SEPARATORS[fits.indexOf(best)];
  return sep === ',' && isOneColumnOfCommas && others.length > 0 ? ';' : sep;
}

/** Fills in what `given` leaves open. Whether cells are padded, and how quotes are escaped, later rows may still tell. */
export function detectDialect(head: Head, given: ReadOptions): Dialect {
  const { quote = '"', escape = quote, comment, trim = false } = given;
  const trial = { sep: ',', quote, escape, comment, trim: true };
  const sep = given.sep ?? detectSeparator(head, trial);
  if (given.quote === undefined && tryDialect(head, { ...trial, sep }).quotedRows === 0) {
    const { quotedRows, faultyRows, widths } = tryDialect(head, { ...trial, sep, quote: "'", escape: "'" });
    const isSingleQuoted = faultyRows === 0 && quotedRows > widths.length / 2;
    if (isSingleQuoted) return { sep, quote: "'", escape: given.escape ?? "'", comment, trim };
  }
  return { sep, quote, escape, comment, trim };
}
