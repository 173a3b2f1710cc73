import type { ReadOptions } from '@gemline/gems';
import { CellGrid, utf8 } from '../cells/cell-grid';
import { usualCount } from '../cells/detect-layout';
import type { Head } from '../files';
import { SEEN, Tokenizer, type Dialect } from './tokenizer';

/** Ctrl-A. */
export const HIVE_SEPARATOR = '\x01';

/** Where several fit equally well, the one that is rarer inside values wins. */
const SEPARATORS = [HIVE_SEPARATOR, '\x1f', '\t', ';', '|', ','];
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

/** Whether a separator splits the first row and most others, though some rows may stop short. */
function splitsMostRows({ widths, faultyRows }: Trial): boolean {
  const split = widths.filter((count) => count > 1);
  return faultyRows === 0 && widths[0] > 1 && split.length > widths.length / 2;
}

/** Whether the separator that fits best only stands inside the values of a table whose rows differ in length. */
function isInsideValues(sep: string, best: Trial, other: Trial, text: string): boolean {
  if (!splitsMostRows(other)) return false;
  // As in prose, a space follows each comma.
  if (sep === ',' && !/,[^ ]/.test(text) && best.widths[0] <= Math.max(...other.widths)) return true;
  const firstSplit = best.widths.findIndex((count) => count > 1);
  return firstSplit > 0 && other.widths[firstSplit] > 1 && other.widths.every((count) => count <= other.widths[0]);
}

function detectSeparator(head: Head, dialect: Dialect): string {
  const text = utf8.decode(head.bytes.subarray(0, 2 ** 12));
  const [, announced] = /^"?sep=([^\r\n])"?[\r\n]/.exec(text) ?? [];
  if (announced) return announced;
  const [first, ...others] = text.split(/[\r\n]+/).slice(0, -1);
  const isOneColumnOfCommas = !first?.includes(',') && others.every((line) => /^-?[\d.]+(?:,\d+)?$/.test(line));
  const present = SEPARATORS.filter((sep) => head.bytes.includes(sep.charCodeAt(0)));
  const trials = present.map((sep) => tryDialect(head, { ...dialect, sep }));
  const fits = trials.map(fitOf);
  const best = Math.max(...fits);
  if (best <= 0) return ',';
  const rank = fits.indexOf(best);
  const sep = present[rank];
  const outer = present.find((other, index) => {
    // A control character is in no value.
    if (other < '\t' || other === '\x1f') return splitsMostRows(trials[index]);
    return index !== rank && isInsideValues(sep, trials[rank], trials[index], text);
  });
  if (outer) return outer;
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
