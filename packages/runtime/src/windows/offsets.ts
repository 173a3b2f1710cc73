import type { Frames } from '../aggregates/row-sets/frames';
import { countsBefore, NO_ROW, rowsOfMask, type Mask } from '../columns';
import type { WindowLayout } from './window-layout';

/** The position of the `count`th row that is not skipped: from `position` on if positive, and before it if not. */
type Seek = (position: number, count: number) => number;

function seeker(counted: Mask): Seek {
  if (!counted) return (position, count) => position + count - (count > 0 ? 1 : 0);
  const positions = rowsOfMask(counted);
  const before = countsBefore(counted);
  return (position, count) => positions[before[position] + count - (count > 0 ? 1 : 0)] ?? NO_ROW;
}

/** By position, the one that lies `distance` counted rows away in its partition, as for `lead` and `lag`. */
export function positionsAtDistance(
  { order, partitionStarts }: WindowLayout,
  distance: number,
  counted: Mask,
): Int32Array {
  const seek = counted && distance !== 0 ? seeker(counted) : undefined;
  const picks = new Int32Array(order.length);
  for (let partition = 1; partition < partitionStarts.length; partition++) {
    const start = partitionStarts[partition - 1];
    const end = partitionStarts[partition];
    for (let position = start; position < end; position++) {
      const found = seek ? seek(distance > 0 ? position + 1 : position, distance) : position + distance;
      picks[position] = found >= start && found < end ? found : NO_ROW;
    }
  }
  return picks;
}

/** By position, that of the `count`th counted row of its frame, as for `nth_value`. */
export function positionsInFrames(
  { order }: WindowLayout,
  { starts, ends }: Frames,
  count: number,
  counted: Mask,
): Int32Array {
  const seek = seeker(counted);
  const picks = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) {
    const found = seek(starts[position], count);
    picks[position] = found < ends[position] ? found : NO_ROW;
  }
  return picks;
}
