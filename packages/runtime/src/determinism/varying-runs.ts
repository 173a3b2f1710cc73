import type { Column } from '../columns/column';
import type { Mask } from '../columns/masks';
import type { PositionRange } from '../inspect/window-inspection';
import { equalityParts } from '../keys/encode-key';
import { forEachRun } from '../windows/window-layout';

/** The runs of more than one row. */
export function tiedRuns(starts: Int32Array): PositionRange[] {
  const runs: PositionRange[] = [];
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

export function withoutRuns(runs: readonly PositionRange[], unwanted: readonly PositionRange[]): PositionRange[] {
  const dropped = new Set(unwanted);
  return runs.filter((run) => !dropped.has(run));
}
