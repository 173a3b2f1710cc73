import {
  effectiveFrame,
  exprKey,
  findFunction,
  mainName,
  type Frame,
  type FrameBound,
  type WindowExpr,
  type WindowSpec,
} from '@gemline/expr/internal';
import type { WrittenCall } from '../../../model';
import { isSettledBy } from '../../advice/order-dependence';

/** Over any rows that hold one value, these give the same answer. */
const IGNORES_REPEATS = new Set(['min', 'max', 'avg', 'first', 'last', 'bool_and', 'bool_or', 'collect_set']);

function plainBound(bound: FrameBound): FrameBound {
  return 'offset' in bound && Number(bound.offset.value) === 0 ? { kind: 'currentRow' } : bound;
}

/** The frame as it acts: an offset of 0 is the current row, and where all rows tie, its peers are the partition. */
export function actualFrame(spec: WindowSpec): Frame {
  const frame = effectiveFrame(spec);
  const [start, end] = [frame.start, frame.end].map(plainBound);
  const allTie = frame.type === 'range' && spec.orderBy.every(({ expr }) => isSettledBy(expr, spec.partitionBy));
  return {
    type: frame.type,
    start: allTie && start.kind === 'currentRow' ? { kind: 'unboundedPreceding' } : start,
    end: allTie && end.kind === 'currentRow' ? { kind: 'unboundedFollowing' } : end,
  };
}

/** Ranks, `cume_dist`, `lag` and `lead` have a frame of their own, and refuse others. */
export function bringsOwnFrame({ name }: { readonly name: string }): boolean {
  const kind = findFunction(name)?.kind;
  return kind === 'ranking' || (kind === 'analytic' && name !== 'nth_value');
}

/** Told from the text alone, where a function that the catalog lacks may be an aggregate. */
export function mayUseGemWindow({ name, over }: WrittenCall): boolean {
  return !over && findFunction(name)?.kind !== 'scalar';
}

/** Whether it gives the value of the row at one end of its frame, whatever that row holds. */
export function picksRow({ call }: WindowExpr, end: 'first' | 'last'): boolean {
  return mainName(call) === end && !call.ignoreNulls && !call.filter;
}

/** Whether the partition's first row alone gives the answer, so that it does not matter where the frame ends. */
export function isSettledByFirstRow(window: WindowExpr): boolean {
  const { call, spec } = window;
  if (picksRow(window, 'first')) return true;
  const name = mainName(call);
  if (call.filter || !IGNORES_REPEATS.has(name)) return false;
  if (isSettledBy(call.args[0], spec.partitionBy)) return true;
  const key = spec.orderBy.find(({ expr }) => !isSettledBy(expr, spec.partitionBy));
  return (
    key?.nulls === 'last' &&
    name === (key.direction === 'asc' ? 'min' : 'max') &&
    exprKey(call.args[0]) === exprKey(key.expr)
  );
}
