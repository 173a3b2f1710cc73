import type { Frame, FrameBound } from '@gemline/expr';
import type { Frames } from '../aggregates/row-sets/frames';
import { scatterColumn } from '../columns';
import type { ComputeContext } from '../compute/compute-scalar';
import { RowError } from '../errors/row-error';
import { rangeLimits, type RangeLimits } from './range-limits';
import { forEachRun, positionsOf, type WindowKeys, type WindowLayout } from './window-layout';

type Side = 'start' | 'end';

/** For each position, the start or the end of the run that it is in. */
function edgesOfRuns(runStarts: Int32Array, side: Side, rowCount: number): Int32Array {
  const edges = new Int32Array(rowCount);
  for (let run = 1, position = 0; run < runStarts.length; run++) {
    const edge = runStarts[side === 'start' ? run - 1 : run];
    for (const end = runStarts[run]; position < end; position++) edges[position] = edge;
  }
  return edges;
}

function edgesByRows({ order, partitionStarts }: WindowLayout, offset: number): Int32Array {
  const edges = new Int32Array(order.length);
  const distance = Math.max(-order.length, Math.min(offset, order.length)) | 0;
  for (let partition = 1; partition < partitionStarts.length; partition++) {
    const start = partitionStarts[partition - 1];
    const end = partitionStarts[partition];
    for (let position = start; position < end; position++) {
      const edge = position + distance;
      edges[position] = edge < start ? start : edge > end ? end : edge;
    }
  }
  return edges;
}

/**
 * As in Spark, an edge only moves forward, and a row's limit is computed only if there is a row left to test against
 * it. A limit that overflows is therefore not always a failure. `ends` is known when the start is sought.
 */
function edgesByRange(
  { order, partitionStarts }: WindowLayout,
  { keys, limits }: RangeLimits,
  ends?: Int32Array,
): Int32Array {
  const edges = new Int32Array(order.length);
  forEachRun(partitionStarts, (start, end) => {
    let edge = start;
    for (let position = start; position < end; position++) {
      const limit = limits[position];
      const stop = ends ? ends[position] : end;
      if (edge < stop && Number.isNaN(limit)) {
        const message = "The order key plus the frame's offset overflows the key's type. Cast the key to a wider type.";
        throw new RowError('arithmetic-overflow', message, order[position], undefined);
      }
      while (edge < stop && (ends ? keys[edge] < limit : keys[edge] <= limit)) edge++;
      edges[position] = edge;
    }
  });
  return edges;
}

/** Each position's frame. Every window function and the frame inspector read it from here. */
export function windowFrames(frame: Frame, keys: WindowKeys, layout: WindowLayout, context: ComputeContext): Frames {
  const { order, partitionStarts, peerStarts } = layout;
  const edges = (bound: FrameBound, side: Side, ends?: Int32Array): Int32Array => {
    const pastRow = side === 'end' ? 1 : 0;
    switch (bound.kind) {
      case 'unboundedPreceding':
        return edgesOfRuns(partitionStarts, 'start', order.length);
      case 'unboundedFollowing':
        return edgesOfRuns(partitionStarts, 'end', order.length);
      case 'currentRow':
        return frame.type === 'rows' ? edgesByRows(layout, pastRow) : edgesOfRuns(peerStarts, side, order.length);
      default: {
        if (frame.type === 'rows')
          return edgesByRows(layout, Number(bound.offset.value) * (bound.kind === 'preceding' ? -1 : 1) + pastRow);
        const [key] = keys.orderBy;
        const inWindowOrder = { ...key, column: scatterColumn(key.column, positionsOf(layout, context)) };
        return edgesByRange(layout, rangeLimits(inWindowOrder, bound, context.environment), ends);
      }
    }
  };
  const ends = edges(frame.end, 'end');
  const starts = edges(frame.start, 'start', ends);
  for (let position = 0; position < starts.length; position++)
    if (starts[position] > ends[position]) starts[position] = ends[position];
  return { starts, ends };
}
