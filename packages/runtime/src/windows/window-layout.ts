import type { WindowSpec } from '@gemline/expr';
import { invert, type Column, type Table } from '../columns';
import { computeScalar, type ComputeContext } from '../compute/compute-scalar';
import { ascending, orderParts, packWords, radixSort, runStarts, totalBits, type SortColumn } from '../keys';

/** The rows as a window sees them. A position is an index into `order`. */
export interface WindowLayout {
  /** The rows, partition by partition, in window order. Tied rows keep the input's order. */
  readonly order: Int32Array;
  /** The position at which each partition starts, then the row count. */
  readonly partitionStarts: Int32Array;
  /** Likewise for each run of rows that tie on partition and order. */
  readonly peerStarts: Int32Array;
}

export interface WindowKeys {
  readonly partitionBy: readonly Column[];
  readonly orderBy: readonly SortColumn[];
}

export function windowKeys({ partitionBy, orderBy }: WindowSpec, table: Table, context: ComputeContext): WindowKeys {
  return {
    partitionBy: partitionBy.map((expr) => computeScalar(expr, table, context)),
    orderBy: orderBy.map(({ expr, direction, nulls }) => ({
      column: computeScalar(expr, table, context),
      direction,
      nulls,
    })),
  };
}

function sortIntoLayout({ partitionBy, orderBy }: WindowKeys, rowCount: number): WindowLayout {
  const partitionParts = partitionBy.map(ascending).flatMap(orderParts);
  const sorted = radixSort(packWords([...partitionParts, ...orderBy.flatMap(orderParts)]), rowCount);
  return {
    order: sorted.order,
    partitionStarts: runStarts(sorted, totalBits(partitionParts)),
    peerStarts: runStarts(sorted),
  };
}

/** One sort serves every call, frame and edit, for as long as the key columns are the same. */
export function windowLayout(keys: WindowKeys, rowCount: number, { cache }: ComputeContext): WindowLayout {
  const partitionBy = keys.partitionBy.map((column) => cache.idOf(column));
  const orderBy = keys.orderBy.map(({ column, direction, nulls }) => [cache.idOf(column), direction, nulls]);
  return cache.remember(
    JSON.stringify(['layout', partitionBy, orderBy, rowCount]),
    () => sortIntoLayout(keys, rowCount),
    Object.values,
  );
}

export function layoutOf(spec: WindowSpec, table: Table, context: ComputeContext): WindowLayout {
  return windowLayout(windowKeys(spec, table, context), table.rowCount, context);
}

/** By row, its position. The ranking functions do without it. */
export function positionsOf({ order }: WindowLayout, { cache }: ComputeContext): Int32Array {
  return cache.remember(
    `positions ${cache.idOf(order)}`,
    () => invert(order),
    (positions) => [positions],
  );
}

/** Calls `visit` with the first position and the end of each run. */
export function forEachRun(starts: Int32Array, visit: (start: number, end: number) => void): void {
  for (let run = 1; run < starts.length; run++) visit(starts[run - 1], starts[run]);
}

/** Positions in the window's order, end excluded. `order[position]` is the output's row. */
export interface PositionRange {
  readonly start: number;
  readonly end: number;
}
