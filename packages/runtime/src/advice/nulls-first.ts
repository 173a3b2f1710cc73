import { effectiveFrame } from '@gemline/expr';
import { counted, type Finding } from '@gemline/gems';
import { rowsOfMask, validityOf } from '../columns';
import { forEachRun, layoutOf, windowKeys, windowLayout } from '../windows/window-layout';
import { keptAmong, keptRows, rememberEvidence, type AdviceContext } from './evidence';
import { placeOf, visibleDependence, type GemWindow, type WindowCall } from './gem-windows';
import { withOrderBy } from './order-fixes';

/** A range that is bounded at both ends never holds a null key together with a real one. */
function seesWhereNullsSort(call: WindowCall): boolean {
  const { type, start, end } = effectiveFrame(call.window.spec);
  const isBoundedRange = type === 'range' && start.kind !== 'unboundedPreceding' && end.kind !== 'unboundedFollowing';
  return visibleDependence(call) !== 'none' && !isBoundedRange;
}

/** The rows whose key is null and that, for this reason, come before a row with a value. */
function leadingNulls({ window, table }: WindowCall, keyIndex: number, context: AdviceContext): number[] {
  const keys = windowKeys(window.spec, table, context);
  const valid = validityOf(keys.orderBy[keyIndex].column);
  if (!valid) return [];
  // Rows that tie on the earlier keys are ordered by this one, just as the rows of a partition are by the first.
  const earlierKeys = keys.orderBy.slice(0, keyIndex).map(({ column }) => column);
  const regrouped = { partitionBy: [...keys.partitionBy, ...earlierKeys], orderBy: keys.orderBy.slice(keyIndex) };
  const { order, partitionStarts } = windowLayout(regrouped, table.rowCount, context);
  const leads = new Uint8Array(table.rowCount);
  forEachRun(partitionStarts, (start, end) => {
    if (!valid[order[end - 1]]) return;
    for (let position = start; !valid[order[position]]; position++) leads[order[position]] = 1;
  });
  return Array.from(rowsOfMask(leads));
}

/** Only where it is Spark's default: a user who chose "nulls first" is not surprised by it. */
export function adviseOnNullsFirst(window: GemWindow, context: AdviceContext): Finding[] {
  const { gem, calls, orderBy } = window;
  const call = calls.find(seesWhereNullsSort);
  const keepsOneRow = gem.type === 'Deduplicate';
  if (!call || (keepsOneRow && gem.config.keep === 'last')) return [];
  return orderBy.flatMap((key, index): Finding[] => {
    if (key.nulls !== undefined || key.direction === 'desc') return [];
    const { rows } = rememberEvidence(`nulls in key ${index} of a ${gem.type}`, [call], context, () => {
      const leading = leadingNulls(call, index, context);
      if (!keepsOneRow) return { rows: leading };
      return { rows: keptAmong(keptRows(layoutOf(call.window.spec, call.table, context)), leading) };
    });
    if (rows.length === 0) return [];
    const fixed = withOrderBy(gem, calls, orderBy.with(index, { ...key, nulls: 'last' }));
    return [
      {
        severity: 'warning',
        code: 'window-nulls-first',
        message: `${key.expression} is null in ${counted(rows.length, keepsOneRow ? 'kept row' : 'row')}, and Spark sorts nulls first, ahead of real values.`,
        ...placeOf(window, ['orderBy', index, 'nulls']),
        rows,
        fixes: [{ label: 'Put nulls last', gems: [fixed] }],
      },
    ];
  });
}
