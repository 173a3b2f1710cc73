import { intersectMasks, truthOf } from '../columns/masks';
import type { Aggregation } from './aggregate-kernel';
import { numberResult } from './number-results';

export const count: Aggregation = ({ call, counted }, sets) =>
  numberResult(call.type, new Float64Array(sets.sizes(counted)));

export const countIf: Aggregation = (input, sets) =>
  count({ ...input, counted: intersectMasks([input.counted, truthOf(input.args[0])]) }, sets);
