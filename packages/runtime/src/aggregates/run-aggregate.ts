import { rowRange } from '../columns/masks';
import { takeColumn, takeMask } from '../columns/take';
import { bucketRows, type Groups } from '../keys/group-rows';
import type { AccumulatorFactory, AggregateInput, AggregateResult } from './aggregate-kernel';
import { atOutput } from './at-output';
import { framesBetween, type Frames } from './frames';
import { aggregateKernel } from './registry';
import { slideAccumulator } from './slide-accumulator';
import { slideBag } from './slide-bag';

export function reorderInput(input: AggregateInput, rows: Int32Array): AggregateInput {
  return {
    ...input,
    args: input.args.map((column) => takeColumn(column, rows)),
    counted: takeMask(input.counted, rows),
  };
}

/** The result for frame `i` goes to row `outputs[i]`. A `RowError` names such a row. */
export function aggregateFrames(input: AggregateInput, frames: Frames, outputs: Int32Array): AggregateResult {
  const { method } = aggregateKernel(input.call);
  return 'bag' in method
    ? slideBag(method.bag, input, frames, outputs)
    : slideAccumulator(method.accumulator, input, frames, outputs);
}

function accumulateGroups(create: AccumulatorFactory, input: AggregateInput, { ids, count }: Groups): AggregateResult {
  const { counted } = input;
  const { add, emit, finish } = create(input, { states: count, outputs: count });
  for (let row = 0; row < ids.length; row++) if (!counted || counted[row]) add(ids[row], row);
  let group = 0;
  try {
    for (; group < count; group++) emit(group, group);
  } catch (error) {
    throw atOutput(error, input.call, group);
  }
  return finish();
}

/** One result for each group. A `RowError` names a group. */
export function aggregateGroups(input: AggregateInput, groups: Groups): AggregateResult {
  const { method } = aggregateKernel(input.call);
  if ('accumulator' in method) return accumulateGroups(method.accumulator, input, groups);
  const { rows, starts } = bucketRows(groups);
  return slideBag(method.bag, reorderInput(input, rows), framesBetween(starts), rowRange(groups.count));
}
