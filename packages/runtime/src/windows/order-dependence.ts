import { effectiveFrame, mainName, type WindowExpr } from '@gemline/expr/internal';

const PEER_RANKINGS = new Set(['rank', 'dense_rank', 'percent_rank', 'cume_dist']);
const POSITIONAL = new Set(['row_number', 'ntile', 'lag', 'lead']);
const ORDER_READERS = new Set(['first', 'last', 'any_value', 'nth_value', 'collect_list']);

/**
 * How a call's answer follows from the order of the rows:
 *
 * - `position`: from each row's exact place, as for `row_number`, `lag` or part of a partition counted in rows
 * - `sequence`: its frame does not depend on the order of tied rows, but it reads the frame in order, as `first` does
 * - `peers`: only from which rows come before, with and after it
 * - `none`: it would be the same in any order
 */
export type OrderDependence = 'position' | 'sequence' | 'peers' | 'none';

function isOnCurrentRow(bound: ReturnType<typeof effectiveFrame>['start']): boolean {
  return bound.kind === 'currentRow' || ('offset' in bound && Number(bound.offset.value) === 0);
}

export function orderDependence({ call, spec }: WindowExpr): OrderDependence {
  const name = mainName(call);
  if (PEER_RANKINGS.has(name)) return 'peers';
  const isOwnRow = (name === 'lag' || name === 'lead') && call.args[1]?.kind === 'literal' && call.args[1].value === 0;
  if (POSITIONAL.has(name)) return isOwnRow ? 'none' : 'position';
  const { type, start, end } = effectiveFrame(spec);
  const [fromStart, toEnd] = [start.kind === 'unboundedPreceding', end.kind === 'unboundedFollowing'];
  if (type === 'rows' && !(fromStart && toEnd)) {
    const picksOwnRow =
      !call.ignoreNulls &&
      !call.filter &&
      (name === 'last' ? isOnCurrentRow(end) : name === 'first' && isOnCurrentRow(start));
    return picksOwnRow || (isOnCurrentRow(start) && isOnCurrentRow(end)) ? 'none' : 'position';
  }
  if (ORDER_READERS.has(name)) return 'sequence';
  return fromStart && toEnd ? 'none' : 'peers';
}
