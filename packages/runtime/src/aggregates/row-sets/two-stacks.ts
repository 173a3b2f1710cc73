/**
 * Summarizes every frame in linear time, as a queue made of two stacks. A frame is a head, whose every suffix has a
 * summary, and a tail that grows. When the start passes the head, the tail's rows become the new head. Nothing is ever
 * subtracted, so a huge value, an infinity or a NaN that left the frame leaves no trace.
 */
import type { Mask } from '../../columns';
import { planSlide, type Frames } from './frames';
import type { Accumulation } from './row-sets';

const TAIL = 0;
const MERGED = 1;
const FIRST_SUFFIX = 2;

/** Gives a function to call for each frame in turn. */
export function accumulatorSlider<Result>(
  frames: Frames,
  { create, rounds, emit }: Accumulation<Result>,
  counted: Mask,
): (frame: number) => void {
  const { addsAfresh, mostKept } = planSlide(frames, rounds);
  const { clear, add, merge, value } = create(FIRST_SUFFIX + mostKept);
  let tailStart = 0;
  let tailEnd = 0;
  return (frame) => {
    const start = frames.starts[frame];
    if (start > tailStart) {
      if (addsAfresh || start > tailEnd) tailEnd = start;
      for (let row = tailEnd - 1, state = FIRST_SUFFIX; row >= start; row--, state++) {
        clear(state);
        if (!counted || counted[row]) add(state, row);
        if (state > FIRST_SUFFIX) merge(state, state, state - 1);
      }
      tailStart = tailEnd;
      clear(TAIL);
    }
    for (const end = frames.ends[frame]; tailEnd < end; tailEnd++) if (!counted || counted[tailEnd]) add(TAIL, tailEnd);
    if (start < tailStart) merge(MERGED, FIRST_SUFFIX + tailStart - 1 - start, TAIL);
    emit(frame, value(start < tailStart ? MERGED : TAIL));
  };
}

/** The same for sums, the most common case by far, without a call for each step. */
export function slideSums(frames: Frames, values: Float64Array, rounds: boolean): Float64Array {
  const { starts, ends } = frames;
  const { addsAfresh, mostKept } = planSlide(frames, rounds);
  const sums = new Float64Array(starts.length);
  const suffixes = new Float64Array(mostKept + 1);
  let tail = 0;
  let tailStart = 0;
  let tailEnd = 0;
  for (let frame = 0; frame < sums.length; frame++) {
    const start = starts[frame];
    if (start > tailStart) {
      if (addsAfresh || start > tailEnd) tailEnd = start;
      for (let size = 1; size <= tailEnd - start; size++) suffixes[size] = values[tailEnd - size] + suffixes[size - 1];
      tailStart = tailEnd;
      tail = 0;
    }
    for (const end = ends[frame]; tailEnd < end; tailEnd++) tail += values[tailEnd];
    sums[frame] = suffixes[tailStart - start] + tail;
  }
  return sums;
}
