import { DOUBLE, type DataType } from '@gemline/expr';
import { doublesToInt64, unlessFull, type Column, type Mask } from '../columns';
import type { AggregateResult, Aggregation } from './aggregate-kernel';
import type { Accumulator } from './row-sets/row-sets';

/** For a type of whole numbers the doubles must be exact, and their memory is reused. */
export function numberResult(type: DataType, values: Float64Array, valid?: Mask): AggregateResult {
  const common = { type, length: values.length, valid };
  if (type.kind === 'double') return { column: { ...common, storage: 'float64', values } };
  if (type.kind === 'yearMonthInterval')
    return { column: { ...common, storage: 'int32', values: new Int32Array(values) } };
  return { column: { ...common, storage: 'int64', values: doublesToInt64(values) } };
}

/** An aggregate that gives a double, or null. */
export function statistics(
  create: (args: readonly Column[], states: number) => Accumulator<number | null>,
): Aggregation {
  return ({ args, counted }, sets) => {
    const [values, valid] = [new Float64Array(sets.count), new Uint8Array(sets.count)];
    const emit = (set: number, value: number | null): void => {
      values[set] = value ?? 0;
      valid[set] = value === null ? 0 : 1;
    };
    sets.accumulate({ create: (states) => create(args, states), rounds: true, emit }, counted);
    return numberResult(DOUBLE, values, unlessFull(valid));
  };
}
