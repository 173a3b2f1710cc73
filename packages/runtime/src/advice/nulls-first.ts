import { effectiveFrame } from '@gemline/expr';
import { counted, type Finding, type GemOf } from '@gemline/gems';
import { rowsOfMask, validityOf } from '../columns/masks';
import { orderDependence } from '../windows/order-dependence';
import { forEachRun, windowKeys, windowLayout } from '../windows/window-layout';
import { rememberEvidence, type AdviceContext, type WindowCall } from './gem-windows';

/** A range that is bounded at both ends never holds a null key together with a real one. */
function seesWhereNullsSort({ window }: WindowCall): boolean {
  const { type, start, end } = effectiveFrame(window.spec);
  const isBoundedRange = type === 'range' && start.kind !== 'unboundedPreceding' && end.kind !== 'unboundedFollowing';
  return orderDependence(window) !== 'none' && !isBoundedRange;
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
export function adviseOnNullsFirst(
  gem: GemOf<'WindowFunction'>,
  calls: readonly WindowCall[],
  context: AdviceContext,
): Finding[] {
  const call = calls.find(seesWhereNullsSort);
  const { orderBy } = gem.config;
  return orderBy.flatMap((key, index): Finding[] => {
    if (!call || key.nulls !== undefined || key.direction === 'desc') return [];
    const { rows } = rememberEvidence(`nulls in key ${index}`, [call], context, () => ({
      rows: leadingNulls(call, index, context),
    }));
    if (rows.length === 0) return [];
    const config = { ...gem.config, orderBy: orderBy.with(index, { ...key, nulls: 'last' }) };
    return [
      {
        severity: 'warning',
        code: 'window-nulls-first',
        message: `${key.expression} is null in ${counted(rows.length, 'row')}, and Spark sorts nulls first, ahead of real values.`,
        path: ['orderBy', index, 'nulls'],
        rows,
        fixes: [{ label: 'Put nulls last', gems: [{ ...gem, config }] }],
      },
    ];
  });
}
