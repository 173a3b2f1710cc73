import { isDatetime, isNumeric, isOrderable } from '@gemline/expr';
import { formatCells, rowsOfMask, storedNumbers, takeColumn, validityOf, type Column } from '../columns';
import { ascending, firstRows, groupRows, sortRows } from '../keys';

export interface HistogramBin {
  /** A value, or the two ends of a range, as Spark spells them. */
  readonly label: string;
  readonly count: number;
}

/** Plain data. */
export interface ColumnProfile {
  readonly rowCount: number;
  readonly nullCount: number;
  /** Nulls are not counted. */
  readonly distinctCount: number;
  /** Absent when every row is null or the type has no order. */
  readonly range?: { readonly min: string; readonly max: string };
  /** `ranges` are of equal width, in order. `values` are the most frequent ones, most frequent first. */
  readonly histogram: { readonly kind: 'ranges' | 'values'; readonly bins: readonly HistogramBin[] };
}

const BINS = 12;

/** Each distinct value once, in order if the type has one, with the number of rows that hold it. */
interface Tally {
  readonly values: Column;
  readonly counts: Int32Array;
}

export function tally(column: Column): Tally {
  const groups = groupRows([column], column.length);
  const counts = new Int32Array(groups.count);
  for (const id of groups.ids) counts[id]++;
  const values = takeColumn(column, firstRows(groups));
  if (!isOrderable(column.type)) return { values, counts };
  const order = sortRows([ascending(values)], values.length);
  return { values: takeColumn(values, order), counts: order.map((id) => counts[id]) };
}

function frequentValues({ counts }: Tally, spell: (index: number) => string): HistogramBin[] {
  const byCount = Array.from(counts.keys()).sort((left, right) => counts[right] - counts[left]);
  return byCount.slice(0, BINS).map((index) => ({ label: spell(index), count: counts[index] }));
}

/** A bin is labelled by the values that fell into it. Infinities and NaN have no width, so each gets its own. */
function equalRanges({ values, counts }: Tally, spell: (index: number) => string): HistogramBin[] {
  const numbers = storedNumbers(values);
  const [first, last] = [numbers.findIndex(Number.isFinite), numbers.findLastIndex(Number.isFinite)];
  // Halves, because the difference of two large doubles could overflow.
  const halfWidth = numbers[last] / 2 - numbers[first] / 2;
  const binOf = (index: number): number =>
    Math.min(Math.floor(BINS * ((numbers[index] / 2 - numbers[first] / 2) / halfWidth) || 0), BINS - 1);
  const bin = (start: number, end: number): HistogramBin => ({
    label: end - start > 1 ? `${spell(start)} to ${spell(end - 1)}` : end > start ? spell(start) : 'no values',
    count: counts.subarray(start, end).reduce((total, count) => total + count, 0),
  });
  const bins = first > 0 ? [bin(0, first)] : [];
  for (let number = 0, end = first; number < BINS; number++) {
    const start = end;
    while (end <= last && binOf(end) === number) end++;
    bins.push(bin(start, end));
  }
  for (let index = last + 1; index < numbers.length; index++) bins.push(bin(index, index + 1));
  return bins;
}

/** Throws `UnsupportedError` for an unavailable column. */
export function profileColumn(column: Column, timeZone: string): ColumnProfile {
  const valid = validityOf(column);
  const present = valid ? takeColumn(column, rowsOfMask(valid)) : column;
  const distinct = tally(present);
  const distinctCount = distinct.counts.length;
  const format = formatCells(distinct.values, timeZone);
  const spell = (index: number): string => format(index) ?? 'null';
  const hasRanges = (isNumeric(column.type) || isDatetime(column.type)) && distinctCount > BINS;
  return {
    rowCount: column.length,
    nullCount: column.length - present.length,
    distinctCount,
    range: isOrderable(column.type) && distinctCount > 0 ? { min: spell(0), max: spell(distinctCount - 1) } : undefined,
    histogram: hasRanges
      ? { kind: 'ranges', bins: equalRanges(distinct, spell) }
      : { kind: 'values', bins: frequentValues(distinct, spell) },
  };
}
