import { ValueError, type Value } from '@gemline/expr';
import { nullable, strict, type Kernels } from '../define/kernel';
import { sizeBudget } from '../define/size-limits';
import { ACCESS_KERNELS } from './access-kernels';
import { ARRAY_KERNELS } from './array-kernels';
import { buildMap, type Elements } from './elements';
import { LAMBDA_KERNELS } from './lambda-kernels';
import { sequence } from './sequence';

const gather = nullable(
  () =>
    (...values: Value[]) =>
      values,
);

function everyOther(values: Elements, first: 0 | 1): Value[] {
  return values.filter((_, position) => position % 2 === first);
}

export const COLLECTION_KERNELS: Kernels = {
  ...ACCESS_KERNELS,
  ...ARRAY_KERNELS,
  ...LAMBDA_KERNELS,
  sequence,
  array: gather,
  struct: gather,
  named_struct: nullable(
    () =>
      (...pairs: Value[]) =>
        everyOther(pairs, 1),
  ),
  map: nullable(
    ({ type }, { timeZone }) =>
      (...pairs: Value[]) =>
        buildMap(everyOther(pairs, 0), everyOther(pairs, 1), type, timeZone),
  ),
  map_from_arrays: strict(({ type }, { timeZone }) => (keys: Elements, values: Elements) => {
    if (keys.length === values.length) return buildMap(keys, values, type, timeZone);
    throw new ValueError('invalid-map-key', `There are ${keys.length} keys and ${values.length} values.`);
  }),
  array_repeat: nullable(({ name }) => {
    const spend = sizeBudget(name, 'elements');
    return (value: Value, times: number | null) => {
      if (times === null) return null;
      spend(times);
      return new Array<Value>(Math.max(times, 0)).fill(value);
    };
  }),
};
