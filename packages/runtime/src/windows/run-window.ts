import {
  descendantsOf,
  effectiveFrame,
  mainName,
  type AggregateExpr,
  type Expr,
  type WindowExpr,
  type WindowSpec,
} from '@gemline/expr/internal';
import { aggregateInput, reorderInput } from '../aggregates/aggregate-input';
import { runAggregate } from '../aggregates/registry';
import { FramedRows } from '../aggregates/row-sets/framed-rows';
import type { Frames } from '../aggregates/row-sets/frames';
import {
  concatColumns,
  NO_ROW,
  scatterColumn,
  takeColumn,
  takeMask,
  validityOf,
  type Column,
  type Table,
} from '../columns';
import { computeConstant, computeScalar, rememberColumn, type ComputeContext } from '../compute/compute-scalar';
import { evaluate } from '../evaluate/evaluate';
import { positionsAtDistance, positionsInFrames } from './offsets';
import { RANKING_KERNELS } from './ranking';
import { windowFrames } from './window-frames';
import { positionsOf, windowKeys, windowLayout, type WindowKeys, type WindowLayout } from './window-layout';

/** A window call's column, in the input's row order, and how it came about. */
export interface WindowRun {
  readonly column: Column;
  /** For a function that gives one row's value: by position, that row's position, or `NO_ROW`. */
  readonly picks?: Int32Array;
  readonly keys: WindowKeys;
  readonly layout: WindowLayout;
  /** Absent for the ranking functions, `lag` and `lead`, which read no frame. */
  readonly frames?: Frames;
}

/** By row, the picked position's value, or the row's own default where nothing was picked. */
function pickedValues(values: Column, picks: Int32Array, order: Int32Array, defaults?: Column): Column {
  const rows = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) {
    const row = order[position];
    if (picks[position] !== NO_ROW) rows[row] = order[picks[position]];
    else rows[row] = defaults ? order.length + row : NO_ROW;
  }
  return takeColumn(defaults ? concatColumns(values.type, [values, defaults]) : values, rows);
}

/** Over these frames Spark's optimizer turns `first` into `nth_value`, and loses its FILTER on the way. */
function asOptimized(call: AggregateExpr, { orderBy, frame }: WindowSpec): AggregateExpr {
  if (!['first', 'any_value'].includes(mainName(call)) || orderBy.length === 0 || frame?.type !== 'rows') return call;
  // The DataFrame API takes an offset of zero for the current row.
  const hasEndOffset = 'offset' in frame.end && frame.end.offset.value !== 0;
  return frame.start.kind === 'unboundedPreceding' && !hasEndOffset ? { ...call, filter: undefined } : call;
}

/** Throws `RowError`, `ValueError` or `UnsupportedError`. */
export function runWindow({ call, spec }: WindowExpr, table: Table, context: ComputeContext): WindowRun {
  const name = mainName(call);
  const keys = windowKeys(spec, table, context);
  const layout = windowLayout(keys, table.rowCount, context);
  const { order } = layout;
  const count = (position: number): number =>
    position < call.args.length ? Number(computeConstant(call.args[position], context.environment)) : 1;
  if (Object.hasOwn(RANKING_KERNELS, name)) {
    return { keys, layout, column: RANKING_KERNELS[name](layout, name === 'ntile' ? count(0) : 1) };
  }

  const isOffset = name === 'lag' || name === 'lead';
  const frames = isOffset ? undefined : windowFrames(effectiveFrame(spec), keys, layout, context);
  if (frames && name !== 'nth_value') {
    const input = reorderInput(aggregateInput(asOptimized(call, spec), table, context), positionsOf(layout, context));
    const { column, picks } = runAggregate(input, new FramedRows(frames, order));
    return { keys, layout, frames, picks, column: scatterColumn(column, order) };
  }

  const values = computeScalar(call.args[0], table, context);
  const counted = call.ignoreNulls ? takeMask(validityOf(values), order) : undefined;
  const picks = frames
    ? positionsInFrames(layout, frames, count(1), counted)
    : positionsAtDistance(layout, name === 'lag' ? -count(1) : count(1), counted);
  const defaults = call.args.length > 2 ? computeScalar(call.args[2], table, context) : undefined;
  return { keys, layout, frames, picks, column: pickedValues(values, picks, order, defaults) };
}

/** Any expression of a projection. Throws `RowError` or `UnsupportedError`. */
export function computeColumn(expr: Expr, table: Table, context: ComputeContext): Column {
  return rememberColumn(expr, table, context, () => {
    if (expr.kind === 'window') return runWindow(expr, table, context).column;
    const windows = descendantsOf(expr).filter((node) => node.kind === 'window');
    const precomputed = new Map<Expr, Column>(windows.map((window) => [window, computeColumn(window, table, context)]));
    return evaluate(expr, table, { environment: context.environment, precomputed });
  });
}
