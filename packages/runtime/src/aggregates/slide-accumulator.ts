import type { Accumulator, AccumulatorFactory, AggregateInput, AggregateResult } from './aggregate-kernel';
import { atOutput } from './at-output';
import type { Frames } from './frames';

/**
 * Spark adds each frame's rows from first to last, and doubles give its last digit only in that order. So frames are
 * added up afresh while that takes no more than this many additions, or this many for each row.
 */
const AFRESH_ADDITIONS = { total: 2_000_000, perRow: 12 };

const TAIL = 0;
const MERGED = 1;
const FIRST_SUFFIX = 2;

function measure({ starts, ends }: Frames): { longestMoving: number; repeatedAdditions: number } {
  let longestMoving = 0;
  let repeatedAdditions = 0;
  for (let index = 1; index < starts.length; index++) {
    const kept = ends[index - 1] - starts[index];
    if (kept <= 0 || starts[index] === starts[index - 1]) continue;
    if (kept > longestMoving) longestMoving = kept;
    repeatedAdditions += kept;
  }
  return { longestMoving, repeatedAdditions };
}

/** For each row from `start` up to `end`, the state of the rows from it to `end`. */
function buildSuffixes(
  { clear, add, merge }: Accumulator,
  counted: AggregateInput['counted'],
  start: number,
  end: number,
): void {
  for (let row = end - 1, state = FIRST_SUFFIX; row >= start; row--, state++) {
    clear(state);
    if (!counted || counted[row]) add(state, row);
    if (state > FIRST_SUFFIX) merge(state, state, state - 1);
  }
}

/**
 * Computes every frame in linear time, as a queue made of two stacks. A frame is a head, whose every suffix has a
 * state, and a tail that grows. When the start passes the head, the tail's rows become the new head.
 */
export function slideAccumulator(
  create: AccumulatorFactory,
  input: AggregateInput,
  frames: Frames,
  outputs: Int32Array,
): AggregateResult {
  const { starts, ends } = frames;
  const { counted } = input;
  const { longestMoving, repeatedAdditions } = measure(frames);
  const accumulator = create(input, { states: FIRST_SUFFIX + longestMoving, outputs: outputs.length });
  const { clear, add, merge, emit } = accumulator;
  const affordable = Math.max(AFRESH_ADDITIONS.total, AFRESH_ADDITIONS.perRow * outputs.length);
  const addsAfresh = accumulator.rounds && repeatedAdditions <= affordable;
  let tailStart = 0;
  let tailEnd = 0;
  let index = 0;
  try {
    for (; index < starts.length; index++) {
      const start = starts[index];
      const end = ends[index];
      if (start > tailStart) {
        if (addsAfresh || start >= tailEnd) tailEnd = start;
        else buildSuffixes(accumulator, counted, start, tailEnd);
        tailStart = tailEnd;
        clear(TAIL);
      }
      for (; tailEnd < end; tailEnd++) if (!counted || counted[tailEnd]) add(TAIL, tailEnd);
      if (start < tailStart) merge(MERGED, FIRST_SUFFIX + tailStart - 1 - start, TAIL);
      emit(start < tailStart ? MERGED : TAIL, outputs[index]);
    }
  } catch (error) {
    throw atOutput(error, input.call, outputs[index]);
  }
  return accumulator.finish();
}
