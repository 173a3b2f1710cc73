import { mainName, type WindowExpr } from '@gemline/expr/internal';
import { aggregateInput, reorderInput } from '../aggregates/aggregate-input';
import { withBag } from '../aggregates/collect';
import { mostFrequent } from '../aggregates/order-statistics';
import { FramedRows } from '../aggregates/row-sets/framed-rows';
import { concatColumns, type Table } from '../columns';
import type { ComputeContext } from '../compute/compute-scalar';
import { bucketRows, groupRows } from '../keys';
import { runWindow } from '../windows/run-window';
import { positionsOf } from '../windows/window-layout';
import { tiedRuns, varyingRuns } from './varying-runs';

/** Whether some frame has two values that are equally frequent. */
function hasTiedMode(window: WindowExpr, table: Table, context: ComputeContext): boolean {
  const input = aggregateInput(window.call, table, context);
  const { frames, layout } = runWindow(window, table, context);
  if (!frames || input.constants[0] === true) return false;
  const [rows, sets] = [reorderInput(input, positionsOf(layout, context)), new FramedRows(frames, layout.order)];
  const [lowest, highest] = (['lowest', 'highest'] as const).map(
    (end) => withBag(mostFrequent(end))(rows, sets).column,
  );
  const { ids } = groupRows([concatColumns(lowest.type, [lowest, highest])], 2 * table.rowCount);
  return ids.subarray(0, table.rowCount).some((id, row) => id !== ids[table.rowCount + row]);
}

/** Whether a row that `max_by` or `min_by` picks ties with one that has another value. */
function hasTiedExtreme(window: WindowExpr, table: Table, context: ComputeContext): boolean {
  const {
    args: [values, ordering],
    counted,
  } = aggregateInput(window.call, table, context);
  const { keys, layout, picks } = runWindow(window, table, context);
  const { rows, starts } = bucketRows(groupRows([...keys.partitionBy, ordering], table.rowCount));
  const ties = varyingRuns(tiedRuns(starts), rows, [values], counted);
  if (!picks) return ties.length > 0;
  const picked = new Set(Array.from(picks, (position) => layout.order[position]));
  return ties.some(({ start, end }) => rows.subarray(start, end).some((row) => picked.has(row)));
}

/** Ties among the values, as opposed to the window's keys, which Spark may settle either way. */
export function hasValueTies(window: WindowExpr, table: Table, context: ComputeContext): boolean {
  const name = mainName(window.call);
  if (name === 'mode') return hasTiedMode(window, table, context);
  return (name === 'max_by' || name === 'min_by') && hasTiedExtreme(window, table, context);
}
