import type { Column, Mask, Table } from '../columns';
import { equalityParts } from '../keys';
import { forEachRun, type PositionRange } from '../windows/window-layout';

const knownTiedRuns = new WeakMap<Int32Array, PositionRange[]>();

/** The runs of more than one row. All calls over one window share the list, which must not be changed. */
export function tiedRuns(starts: Int32Array): PositionRange[] {
  const known = knownTiedRuns.get(starts);
  if (known) return known;
  const runs: PositionRange[] = [];
  knownTiedRuns.set(starts, runs);
  if (starts.length - 1 === starts.at(-1)) return runs;
  forEachRun(starts, (start, end) => {
    if (end - start > 1) runs.push({ start, end });
  });
  return runs;
}

function varies({ start, end }: PositionRange, order: Int32Array, codes: Int32Array, counted: Mask): boolean {
  let seen: number | undefined;
  for (let position = start; position < end; position++) {
    const row = order[position];
    if (counted && !counted[row]) continue;
    if ((seen ??= codes[row]) !== codes[row]) return true;
  }
  return false;
}

/** The runs in which two counted rows differ in some column. Columns are read only until every run is settled. */
export function varyingRuns(
  runs: readonly PositionRange[],
  order: Int32Array,
  columns: readonly Column[],
  counted?: Mask,
): PositionRange[] {
  let alike = runs;
  for (const column of columns) {
    if (alike.length === 0) break;
    if (column.storage === 'unavailable') continue;
    for (const { values: codes } of equalityParts(column))
      alike = alike.filter((run) => !varies(run, order, codes, counted));
  }
  return withoutRuns(runs, alike);
}

/** For each table and order, whether the rows of a run differ, by the run's start. An order has one set of tied runs. */
const knownRuns = new WeakMap<Table, WeakMap<Int32Array, Map<number, boolean>>>();

/**
 * The tied runs whose rows are not all copies of one row. Copies are found only by reading every column, so the answer
 * is kept for the other calls over the same window.
 */
export function runsOfDifferentRows(runs: readonly PositionRange[], order: Int32Array, table: Table): PositionRange[] {
  const byOrder = knownRuns.get(table) ?? new WeakMap<Int32Array, Map<number, boolean>>();
  const differs = byOrder.get(order) ?? new Map<number, boolean>();
  knownRuns.set(table, byOrder.set(order, differs));
  const unknown = runs.filter(({ start }) => !differs.has(start));
  for (const { start } of unknown) differs.set(start, false);
  for (const { start } of varyingRuns(unknown, order, table.columns)) differs.set(start, true);
  return runs.filter(({ start }) => differs.get(start));
}

/** `unwanted` is a part of `runs`, in the same order. */
export function withoutRuns(runs: readonly PositionRange[], unwanted: readonly PositionRange[]): PositionRange[] {
  if (unwanted.length === 0) return [...runs];
  if (unwanted.length === runs.length) return [];
  let next = 0;
  return runs.filter((run) => {
    if (run !== unwanted[next]) return true;
    next++;
    return false;
  });
}
