import { storedNumbers } from '../columns/numbers';
import type { Accumulator, AccumulatorFactory, AggregateInput, Capacity } from './aggregate-kernel';
import { NumberOutput } from './number-output';
import { doubleTotals } from './totals';

export function count({ call }: AggregateInput, { states, outputs }: Capacity): Accumulator {
  const counts = new Int32Array(states);
  const results = new NumberOutput(call.type, outputs);
  return {
    rounds: false,
    clear: (state) => void (counts[state] = 0),
    add: (state) => void counts[state]++,
    merge: (target, earlier, later) => void (counts[target] = counts[earlier] + counts[later]),
    emit: (state, output) => results.set(output, counts[state]),
    finish: () => results.finish(),
  };
}

export const countIf: AccumulatorFactory = ({ call, args }, { states, outputs }) => {
  const { sums, steps } = doubleTotals(storedNumbers(args[0]), states);
  const results = new NumberOutput(call.type, outputs);
  return {
    ...steps,
    rounds: false,
    emit: (state, output) => results.set(output, sums[state]),
    finish: () => results.finish(),
  };
};
