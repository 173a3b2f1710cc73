import type { DistinctPlan, FilterPlan, LimitPlan, SortPlan } from '@gemline/gems';
import { readsClock } from '../cache/content-key';
import { columnNamed, rowRange, rowsOfMask, takeInt32 } from '../columns';
import { computeScalar, namesRead, type ComputeContext } from '../compute/compute-scalar';
import { bucketRows, groupRows } from '../keys';
import { rowsMeeting } from '../operations/step/conditions';
import { forEachRun, layoutOf } from '../windows/window-layout';
import {
  afterMoving,
  columnNondeterminism,
  nondeterminismOf,
  rowsChosenBy,
  type Known,
  type Nondeterminism,
} from './nondeterminism';
import { tiedRuns, varyingRuns } from './varying-runs';

/** "Top N" by a row number keeps the same number of rows in any order, and the same rows unless it cuts through a tie. */
export function inFilter({ condition: { expr } }: FilterPlan, input: Known, context: ComputeContext): Nondeterminism {
  const passes = rowsMeeting(expr, (terms) => computeScalar(terms, input.table, context));
  const kept = {
    columns: afterMoving(input.columns),
    sortRanks: input.sortRanks && takeInt32(input.sortRanks, rowsOfMask(passes)),
  };
  const names = namesRead(expr);
  const finding = names.length === 1 && !readsClock(expr) ? columnNondeterminism(input, names[0]) : undefined;
  if (input.rows || !finding?.swappedWithin)
    return { ...kept, rows: rowsChosenBy([input.rows, nondeterminismOf(expr, [input], context)]) };

  const { order, runs } = finding.swappedWithin;
  const outcomes = runs.map(({ start, end }) => new Set(order.subarray(start, end).map((row) => passes[row])));
  if (outcomes.some(({ size }) => size > 1)) return { ...kept, rows: { cause: finding.cause, sameCount: true } };
  const keepsTies = outcomes.some((outcome) => outcome.has(1));
  return {
    ...kept,
    columns: kept.columns.map((column, index) => (input.columns[index] === finding && !keepsTies ? undefined : column)),
  };
}

export function inSort({ keys }: SortPlan, input: Known, context: ComputeContext): Nondeterminism {
  const moved = { rows: input.rows, columns: afterMoving(input.columns) };
  if (keys.some(({ expr }) => nondeterminismOf(expr, [input], context))) return moved;
  const { table } = input;
  const { peerStarts } = layoutOf({ partitionBy: [], orderBy: keys }, table, context);
  const sortRanks = new Int32Array(table.rowCount);
  forEachRun(peerStarts, (start, end) => void sortRanks.fill(start, start, end));
  return { ...moved, sortRanks };
}

/** A limit is open where it cuts through rows that differ and that no sort keeps apart. */
export function inLimit({ count, offset = 0 }: LimitPlan, input: Known): Nondeterminism {
  if (offset === 0) return inFirstRows(count, input);
  if (count === 0 || (!input.rows && offset >= input.table.rowCount)) return { columns: [] };
  const [skipped, reached] = [offset, offset + count].map((rows) => inFirstRows(rows, input));
  return {
    rows: skipped.rows ?? reached.rows,
    columns: afterMoving(input.columns),
    sortRanks: reached.sortRanks?.subarray(offset),
  };
}

function inFirstRows(count: number, input: Known): Nondeterminism {
  const { table, sortRanks } = input;
  if (count === 0) return { columns: [] };
  if (count >= table.rowCount) return input;
  const kept = { rows: input.rows, columns: afterMoving(input.columns), sortRanks: sortRanks?.subarray(0, count) };
  const cut = sortRanks
    ? { start: sortRanks.indexOf(sortRanks[count]), end: sortRanks.lastIndexOf(sortRanks[count]) + 1 }
    : { start: 0, end: table.rowCount };
  if (input.rows || cut.start === count || varyingRuns([cut], rowRange(table.rowCount), table.columns).length === 0)
    return kept;
  return { ...kept, rows: { cause: sortRanks ? 'tie order' : 'row order', sameCount: true } };
}

export function inDistinct({ keys: given }: DistinctPlan, input: Known): Nondeterminism {
  const { table } = input;
  const keys = given ?? table.schema.map(({ name }) => name);
  const { rows, starts } = bucketRows(
    groupRows(
      keys.map((name) => columnNamed(table, name)),
      table.rowCount,
    ),
  );
  const duplicates = given ? tiedRuns(starts) : [];
  return {
    rows: rowsChosenBy([input.rows, ...keys.map((name) => columnNondeterminism(input, name))]),
    columns: table.columns.map((column, index) =>
      varyingRuns(duplicates, rows, [column]).length > 0
        ? { cause: 'row order', elementOrderOnly: false }
        : afterMoving([input.columns[index]])[0],
    ),
  };
}
