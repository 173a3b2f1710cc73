import { quoteName } from '@gemline/expr';
import type { Finding, OrderKey } from '@gemline/gems';
import { rowsOfMask, type Table } from '../columns';
import { sensitiveTies } from '../nondeterminism/sensitive-ties';
import { runsOfDifferentRows, tiedRuns, varyingRuns } from '../nondeterminism/varying-runs';
import { layoutOf } from '../windows/window-layout';
import { keptAmong, keptRows, rememberEvidence, type AdviceContext } from './evidence';
import { placeOf, seesTies, type GemWindow, type WindowCall } from './gem-windows';
import { withLongerOrder } from './order-fixes';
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

export function adviseOnTies(window: GemWindow, context: AdviceContext): Finding[] {
  const { gem, partitionBy, orderBy, input } = window;
  const calls = window.calls.filter(seesTies);
  if (orderBy.length === 0 || calls.length === 0) return [];
  const keepsOneRow = gem.type === 'Deduplicate';
  const { tiedRows, rows, targets, breakers } = keepsOneRow
    ? rememberEvidence('deduplicate ties', calls, context, () => findDeduplicateTies(calls[0], context))
    : rememberEvidence(`ties in ${context.cache.idOf(input)}`, calls, context, () =>
        findWindowTies(calls, input, context),
      );
  if (tiedRows === 0) return [];

  const keys = [...partitionBy, ...orderBy.map(({ expression }) => expression)];
  const outcome = keepsOneRow ? 'the row that is kept' : targets.join(', ');
  const added = breakers.map((name): OrderKey => ({ expression: quoteName(name), direction: 'asc' }));
  const gems = added.length > 0 ? withLongerOrder(window, added, targets, context.analysis.pipeline) : [];
  return [
    {
      severity: 'warning',
      code: 'window-order-ties',
      message: `${tiedRows.toLocaleString('en-US')} rows tie on ${keys.join(', ')}, so ${outcome} can change from one run to the next.`,
      ...placeOf({ ...window, calls }, ['orderBy']),
      rows,
      fixes: gems.length > 0 ? [{ label: `Also order by ${breakers.join(', ')}`, gems }] : [],
    },
  ];
}
