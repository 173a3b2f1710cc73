import type { Table } from '../columns/column';
import { rowsOfMask } from '../columns/masks';
import { sensitiveTies } from '../nondeterminism/sensitive-ties';
import { runsOfDifferentRows, tiedRuns, varyingRuns } from '../nondeterminism/varying-runs';
import { layoutOf } from '../windows/window-layout';
import type { AdviceContext } from './evidence';
import type { WindowCall } from './gem-windows';
import { keptAmong, keptRows } from './kept-rows';
import { findTieBreakers } from './tie-breakers';

export interface TieEvidence {
  readonly tiedRows: number;
  /** Of the gem's output. */
  readonly rows: readonly number[];
  readonly targets: readonly string[];
  readonly breakers: readonly string[];
}

export function findWindowTies(calls: readonly WindowCall[], input: Table, context: AdviceContext): TieEvidence {
  const isTied = new Uint8Array(input.rowCount);
  let lastMarked: unknown;
  const sensitive = calls.filter(({ window, table }) => {
    const { order, runs } = sensitiveTies(window, table, context);
    // Copies of one row stay interchangeable, even after an earlier target has numbered them.
    const shown = table === input ? runs : runsOfDifferentRows(runs, order, input);
    for (const { start, end } of shown === lastMarked ? [] : shown) {
      // The calls share their keys and so their runs, each of which is marked whole.
      if (isTied[order[start]]) continue;
      for (let position = start; position < end; position++) isTied[order[position]] = 1;
    }
    lastMarked = shown;
    return shown.length > 0;
  });
  if (sensitive.length === 0) return { tiedRows: 0, rows: [], targets: [], breakers: [] };
  const [{ window, table }] = sensitive;
  const { order, peerStarts } = layoutOf(window.spec, table, context);
  const rows = Array.from(rowsOfMask(isTied));
  const breakers = findTieBreakers({ order, runs: tiedRuns(peerStarts) }, input);
  return { tiedRows: rows.length, rows, targets: [...new Set(sensitive.map(({ column }) => column.name))], breakers };
}

/** Only a tie for the first place of a key changes which row is kept. */
export function findDeduplicateTies({ window, table }: WindowCall, context: AdviceContext): TieEvidence {
  const layout = layoutOf(window.spec, table, context);
  const { order, peerStarts } = layout;
  const isKept = keptRows(layout);
  const runs = varyingRuns(
    tiedRuns(peerStarts).filter(({ start }) => isKept[order[start]]),
    order,
    table.columns,
  );
  const rows = keptAmong(
    isKept,
    runs.map(({ start }) => order[start]),
  );
  const tiedRows = runs.reduce((total, { start, end }) => total + end - start, 0);
  return { tiedRows, rows, targets: [], breakers: runs.length > 0 ? findTieBreakers({ order, runs }, table) : [] };
}
