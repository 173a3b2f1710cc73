import { mainName, type WindowExpr } from '@gemline/expr/internal';
import { intersectMasks, NO_ROW, truthOf, validityOf, type Column, type Table } from '../columns';
import { computeScalar, type ComputeContext } from '../compute/compute-scalar';
import { orderDependence } from '../windows/order-dependence';
import { computeColumn, runWindow } from '../windows/run-window';
import { layoutOf, type PositionRange } from '../windows/window-layout';
import { runsOfDifferentRows, tiedRuns, varyingRuns, withoutRuns } from './varying-runs';

/** Runs of tied rows, as positions in `order`. */
export interface Ties {
  readonly order: Int32Array;
  readonly runs: readonly PositionRange[];
}

function runsWithPicks(
  runs: PositionRange[],
  window: WindowExpr,
  table: Table,
  context: ComputeContext,
): PositionRange[] {
  if (runs.length === 0 || mainName(window.call) === 'collect_list') return runs;
  const isPicked = new Uint8Array(table.rowCount);
  for (const position of runWindow(window, table, context).picks ?? []) if (position !== NO_ROW) isPicked[position] = 1;
  return runs.filter(({ start, end }) => isPicked.subarray(start, end).includes(1));
}

const knownAlikeRuns = new WeakMap<readonly PositionRange[], WeakMap<Column, PositionRange[]>>();

/** The runs in which the columns do not vary. Many calls over a window read one column, so that answer is kept. */
function alikeRuns(tied: readonly PositionRange[], order: Int32Array, columns: readonly Column[]): PositionRange[] {
  const find = (): PositionRange[] => withoutRuns(tied, varyingRuns(tied, order, columns));
  if (columns.length !== 1) return find();
  const byColumn = knownAlikeRuns.get(tied) ?? new WeakMap<Column, PositionRange[]>();
  const alike = byColumn.get(columns[0]) ?? find();
  knownAlikeRuns.set(tied, byColumn.set(columns[0], alike));
  return alike;
}

/**
 * The ties whose order changes a window call's answer on this table. Rows that are equal in every column are not among
 * them: they could swap their answers, and nobody could tell.
 */
export function sensitiveTies(window: WindowExpr, table: Table, context: ComputeContext): Ties {
  const { call, spec } = window;
  const { order, peerStarts } = layoutOf(spec, table, context);
  const dependence = orderDependence(window);
  const tied = dependence === 'position' || dependence === 'sequence' ? tiedRuns(peerStarts) : [];
  if (tied.length === 0) return { order, runs: [] };

  const args = call.args.filter(({ kind }) => kind !== 'literal').map((arg) => computeScalar(arg, table, context));
  const filter = call.filter && computeScalar(call.filter, table, context);
  if (dependence === 'sequence') {
    const skipsNulls = call.ignoreNulls || mainName(call) === 'collect_list';
    const counted = intersectMasks([filter && truthOf(filter), ...(skipsNulls ? args.map(validityOf) : [])]);
    return { order, runs: runsWithPicks(varyingRuns(tied, order, args, counted), window, table, context) };
  }
  // Where the arguments are alike, each position's answer is fixed, and all that can change is which row gets which.
  const alike = alikeRuns(tied, order, filter ? [...args, filter] : args);
  const answers = alike.length > 0 ? [computeColumn(window, table, context)] : [];
  const swappable = runsOfDifferentRows(varyingRuns(alike, order, answers), order, table);
  const harmless = withoutRuns(alike, swappable);
  return { order, runs: harmless.length === 0 ? tied : withoutRuns(tied, harmless) };
}
