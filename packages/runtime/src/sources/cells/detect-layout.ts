import type { ReadOptions } from '@gemline/gems';
import { looksLikeValue } from '../values/spellings';

type Row = readonly string[];

/** How many rows from the top of a file `detectLayout` should see. */
export const LAYOUT_ROWS = 60;

export interface Layout {
  /** Rows above the table, blank ones included. */
  readonly skipRows: number;
  readonly header: boolean;
}

const filled = (row: Row): number => row.filter((cell) => cell.trim() !== '').length;
const hasValues = (row: Row): boolean => row.some(looksLikeValue);

/** The count that most rows have. Wider rows weigh more, so that a long preamble does not outvote a short table. */
export function usualCount(counts: readonly number[]): number {
  const weights = new Map<number, number>();
  for (const count of counts) weights.set(count, (weights.get(count) ?? 0) + Math.min(count, 4));
  return [...weights].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];
}

/** Such as `country,2022,2023`. */
function isRunOfYears(cells: Row): boolean {
  const steps = cells.slice(1).map((cell, index) => Number(cell) - Number(cells[index]));
  return (
    cells.length > 1 &&
    cells.every((cell) => /^(?:19|20)\d\d$/.test(cell)) &&
    steps.every((step) => step !== 0 && step === steps[0])
  );
}

/** A row is plainly data when it holds a number or a date in every column where the rows below do. */
function isData(row: Row, below: readonly Row[]): boolean {
  if (below.length === 0) return hasValues(row);
  const typed = row.filter((cell, index) => {
    const cells = below.map((other) => other[index] ?? '').filter((other) => other !== '');
    return cell !== '' && cells.length > 0 && cells.filter(looksLikeValue).length > cells.length / 2;
  });
  return typed.length > 0 && typed.every(looksLikeValue) && !isRunOfYears(typed);
}

function isAboveTable(row: Row, below: readonly Row[], width: number): boolean {
  const [next, ...rest] = below;
  if (!next) return false;
  // Pandas and R leave the name of the index column empty.
  if (row.length > 1 && row[0] === '' && filled(row) >= width - 1 && hasValues(next)) return false;
  if (row.length === next.length && isData(row, below)) return false;
  // The names of groups of columns, or an export's details, above a fuller row of names.
  const isAboveNames = filled(next) > filled(row) && filled(next) >= width && !hasValues(next) && rest.some(hasValues);
  return filled(row) <= width / 2 || isAboveNames;
}

/** Finds where the table begins, and whether its first row names the columns. */
export function detectLayout(rows: readonly Row[], options: ReadOptions): Layout {
  const rowsBelow = (index: number): Row[] => rows.slice(index + 1).filter((row) => filled(row) > 0);
  const width = usualCount(rows.map(filled));
  const isTitle = (row: Row, index: number): boolean => {
    // A first row of names that is followed at once by data is a header, even if the data is wider.
    const isShortHeader =
      filled(row) > 1 &&
      options.header !== false &&
      !hasValues(row) &&
      isData(rows[index + 1] ?? [], rowsBelow(index + 1));
    return /^(?:```\w*|sep=.?)$/.test(row.join('')) || (!isShortHeader && isAboveTable(row, rowsBelow(index), width));
  };
  const first = rows.findIndex(
    (row, index) =>
      filled(row) > 0 && (options.skipRows === undefined ? !isTitle(row, index) : index >= options.skipRows),
  );
  const hasTitle = first > 0 && rows.slice(0, first).some((row) => row.length > 0);
  return {
    skipRows: options.skipRows ?? (hasTitle ? first : 0),
    header: options.header ?? (first < 0 || !isData(rows[first], rowsBelow(first))),
  };
}
