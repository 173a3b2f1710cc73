import type { ReadOptions } from '@gemline/gems';
import { splitAmount } from '../values/amounts';
import { DUMPED_NULL, isNullSpelling, looksLikeValue, valueKind, type ValueKind } from '../values/spellings';
import { isUnnamed } from '../values/column-names';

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

/** Besides what is read as null, these stand for a missing value in the files of some programs. */
const isMissing = (cell: string): boolean => isNullSpelling(cell.trim()) || /^(?:\?|\.|--+)$/.test(cell.trim());

/** Unlike NA, None and a dash, these are the name of no column. */
const isSurelyNull = (cell: string): boolean => /^(?:NULL|null|\\N|<NA>|NaT|[nN]\/[aA]|#.+)$/.test(cell.trim());

/** A year, or one with its month as in 202401. */
const isPeriod = (cell: string): boolean => /^(?:1[89]|20)\d\d(?:0[1-9]|1[0-2])?$/.test(cell.trim());

/** A cell of a row, above a column that mostly holds numbers, dates or booleans. */
interface TypedCell {
  readonly cell: string;
  readonly below: Row;
  /** What the cells below hold. */
  readonly kinds: readonly ValueKind[];
}

function typedCells(row: Row, rows: readonly Row[]): TypedCell[] {
  return row.flatMap((cell, index) => {
    const below = rows.map((other) => other[index] ?? '').filter((other) => !isMissing(other));
    const kinds = below.flatMap((other) => valueKind(other) ?? []);
    return kinds.length > below.length / 2 ? [{ cell, below, kinds }] : [];
  });
}

const stepsOf = (typed: readonly TypedCell[]): number[] =>
  typed.slice(1).map(({ cell }, index) => Number(cell) - Number(typed[index].cell));

function shareOfPeriods(typed: readonly TypedCell[]): number {
  const below = typed.flatMap((column) => column.below);
  return below.filter(isPeriod).length / below.length;
}

/** Such as `country,2010,2015,2022`, above numbers that are no years. */
function namesYears(typed: readonly TypedCell[]): boolean {
  if (typed.length < 2 || !typed.every(({ cell }) => isPeriod(cell))) return false;
  const [steps, share] = [stepsOf(typed), shareOfPeriods(typed)];
  const isInOrder = steps.every((step) => step > 0) || steps.every((step) => step < 0);
  const isEven = steps.length > 1 && steps.every((step) => step === steps[0]);
  return share === 0 || (isInOrder && (share <= 1 / 2 || (isEven && share < 1)));
}

/** A row is plainly data when it holds a value or none in every column where the rows below do. Dates above numbers are names. */
function isData(row: Row, below: readonly Row[]): boolean {
  if (below.length === 0) return hasValues(row);
  if (row.includes(DUMPED_NULL)) return true;
  const all = typedCells(row, below);
  const typed = all.filter(({ cell }) => !isMissing(cell));
  if (typed.length === 0) return all.some(({ cell }) => isMissing(cell) && isSurelyNull(cell));
  const isAlike = typed.some(({ cell, kinds }) => kinds.includes(valueKind(cell) as ValueKind));
  return isAlike && typed.every(({ cell }) => looksLikeValue(cell)) && !namesYears(typed);
}

/** Whether a row that counts as data could name its columns too: by one year, or by numbers such as 1, 2, 3. */
export function mayBeHeader(row: Row, below: readonly Row[]): boolean {
  const typed = typedCells(row, below).filter(({ cell }) => !isMissing(cell));
  const counts = (cells: readonly TypedCell[]): boolean =>
    cells.length > 2 && stepsOf(cells).every((step) => step === 1);
  const nextCounts = counts(typed.map((column) => ({ ...column, cell: column.below[0] })));
  if (counts(typed) && !nextCounts) return true;
  return typed.length > 0 && typed.every(({ cell }) => isPeriod(cell)) && shareOfPeriods(typed) <= 1 / 2;
}

const MOST_LABEL_ROWS = 3;
/** A question, a unit, or what survey tools write below a name. */
const LABEL = /\?$|^(?:\p{Sc}|%|°[CF]|[kcm]?[gm])$|^[[(].+[\])]$|^\{"ImportId"|^(?:Open-Ended )?Response$/u;

/** How many of the rows below a header hold only labels, above columns that otherwise hold nothing but values. */
export function labelRowCount(header: Row, rows: readonly Row[]): number {
  const letters = (cell = ''): string => cell.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const looksLikeLabel = (cell: string, index: number): boolean =>
    LABEL.test(cell.trim()) || (letters(cell) !== '' && letters(cell) === letters(header[index]));
  const count = rows.findIndex(hasValues);
  if (count < 0) {
    // Above text, only the questions tell.
    const [first = [], ...rest] = rows;
    const questions = first.filter(
      (cell, index) => /\p{L}\?$/u.test(cell) && !rest.some((row) => row[index]?.endsWith('?')),
    );
    return questions.length > 1 && rest.length > 0 ? 1 : 0;
  }
  if (count < 1 || count > MOST_LABEL_ROWS) return 0;
  const holdsLabels = (row: Row): boolean => {
    const typed = typedCells(row, rows.slice(count)).filter(({ below, kinds }) => kinds.length === below.length);
    const labels = typed.filter(({ cell }) => !isMissing(cell) && !splitAmount(cell.trim()));
    // One word above one column of numbers may as well be a value such as "unknown".
    return labels.length > 1 || (labels.length === 1 && row.some(looksLikeLabel));
  };
  const firstOther = rows.slice(0, count).findIndex((row) => !holdsLabels(row));
  return firstOther < 0 ? count : firstOther;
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

/** A schema with the names of the first row takes it for the header, and one of `_c0`, `_c1` takes its values for data. */
function isHeader(row: Row, below: readonly Row[], declaredNames: readonly string[]): boolean {
  if (declaredNames.length > 0 && declaredNames.every((name) => row.includes(name))) return true;
  if (declaredNames.length > 0 && declaredNames.every(isUnnamed) && hasValues(row)) return false;
  return !isData(row, below);
}

/** Finds where the table begins, and whether its first row names the columns. */
export function detectLayout(
  rows: readonly Row[],
  options: ReadOptions,
  commentRows: number,
  declaredNames: readonly string[],
): Layout {
  const rowsBelow = (index: number): Row[] => rows.slice(index + 1).filter((row) => filled(row) > 0);
  const width = usualCount(rows.slice(commentRows).map(filled));
  const isTitle = (row: Row, index: number): boolean => {
    if (index < commentRows) return true;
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
    header: options.header ?? (first < 0 || isHeader(rows[first], rowsBelow(first), declaredNames)),
  };
}
