import type { Value } from '@gemline/expr';
import { buildColumn } from '../columns/build-column';
import { checkLimit } from '../limits';
import type { AggregateInput, AggregateResult, BagFactory } from './aggregate-kernel';
import { atOutput } from './at-output';
import type { Frames } from './frames';

/** Each row enters the bag once and leaves it once. Equal frames share their value. */
export function slideBag(
  create: BagFactory,
  input: AggregateInput,
  { starts, ends }: Frames,
  outputs: Int32Array,
): AggregateResult {
  const { call, counted } = input;
  const bag = create(input);
  const results = new Array<Value>(outputs.length).fill(null);
  let value = bag.value();
  let [from, to, elements, index] = [0, 0, 0, 0];
  try {
    for (; index < starts.length; index++) {
      if (starts[index] !== from || ends[index] !== to) {
        for (; from < starts[index]; from++) if (from < to && (!counted || counted[from])) bag.remove(from);
        for (to = Math.max(from, to); to < ends[index]; to++) if (!counted || counted[to]) bag.add(to);
        const previous = value;
        value = bag.value();
        if (value !== previous && Array.isArray(value))
          checkLimit('collectedElements', (elements += value.length), 'array elements');
      }
      results[outputs[index]] = value;
    }
  } catch (error) {
    throw atOutput(error, call, outputs[index]);
  }
  return { column: buildColumn(call.type, outputs.length, (output) => results[output]) };
}
