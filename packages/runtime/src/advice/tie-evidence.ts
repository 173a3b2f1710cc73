import { INT, isIntegral, isOrderable, quoteName, type Field } from '@gemline/expr';
import type { Finding, OrderKey } from '@gemline/gems';
import { columnNamed, rowsOfMask, takeColumn, type Column, type Table } from '../columns';
import { groupRows, type Groups } from '../keys';
import { sensitiveTies, type Ties } from '../nondeterminism/sensitive-ties';
import { runsOfDifferentRows, tiedRuns, varyingRuns } from '../nondeterminism/varying-runs';
import { layoutOf } from '../windows/window-layout';
import { keptAmong, keptRows, rememberEvidence, type AdviceContext } from './evidence';
import { placeOf, seesTies, type GemWindow, type WindowCall } from './gem-windows';
import { withLongerOrder } from './order-fixes';

const ID_NAME = /(^|[\W_])(id|uuid|key|no|number)$/i;
const CAMEL_CASE_ID = /[a-z]I[Dd]$/;

function preference({ name, type }: Field): number {
  return (ID_NAME.test(name) || CAMEL_CASE_ID.test(name) ? 2 : 0) + (isIntegral(type) ? 1 : 0);
}

function groupColumn(values: Int32Array): Column {
  return { storage: 'int32', type: INT, length: values.length, values };
}

/** The rows of the runs, and beside each the number of its run. */
function rowsOfRuns({ order, runs }: Ties): { rows: Int32Array; runNumbers: Int32Array } {
  const rows = new Int32Array(runs.reduce((total, { start, end }) => total + end - start, 0));
  const runNumbers = new Int32Array(rows.length);
  let next = 0;
  runs.forEach(({ start, end }, runNumber) => {
    for (let position = start; position < end; position++, next++) {
      rows[next] = order[position];
      runNumbers[next] = runNumber;
    }
  });
  return { rows, runNumbers };
}

/** One column that tells all tied rows apart, an id first. Failing that, those that together do as much as can be done. */
function findTieBreakers(ties: Ties, table: Table): string[] {
  const { rows, runNumbers } = rowsOfRuns(ties);
  const names = table.schema
    .filter(({ type }, index) => isOrderable(type) && table.columns[index].storage !== 'unavailable')
    .toSorted((left, right) => preference(right) - preference(left))
    .map(({ name }) => name);
  const split = (ids: Int32Array, name: string): Groups =>
    groupRows([groupColumn(ids), takeColumn(columnNamed(table, name), rows)], rows.length);
  const sufficient = names.find((name) => split(runNumbers, name).count === rows.length);
  if (sufficient !== undefined) return [sufficient];

  let groups: Groups = { ids: runNumbers, count: ties.runs.length };
  return names.filter((name) => {
    const before = groups.count;
    if (before < rows.length) groups = split(groups.ids, name);
    return groups.count > before;
  });
}

interface TieEvidence {
  readonly tiedRows: number;
  /** Of the gem's output. */
  readonly rows: readonly number[];
  readonly targets: readonly string[];
  readonly breakers: readonly string[];
}

function findWindowTies(calls: readonly WindowCall[], input: Table, context: AdviceContext): TieEvidence {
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
function findDeduplicateTies({ window, table }: WindowCall, context: AdviceContext): TieEvidence {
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
