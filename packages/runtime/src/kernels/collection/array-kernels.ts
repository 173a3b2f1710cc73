import { valueKey, type Value } from '@gemline/expr';
import { totalLength } from '../../columns';
import { normalizeValue } from '../../keys';
import { nullable, plain, strict, type Kernel, type Kernels } from '../define/kernel';
import { growing, type Spend } from '../define/size-limits';
import { elementComparator, elementTypeOf, extremeOf, finder, type Elements } from './elements';

type KeyOf = (value: Value) => unknown;

function setKernel(compute: (keyOf: KeyOf, left: Elements, right: Elements) => Value): Kernel {
  return strict((call) => {
    const type = elementTypeOf(call);
    const keyOf: KeyOf = (value) => valueKey(value, type);
    return (left: Elements, right: Elements) => normalizeValue(compute(keyOf, left, right), call.type);
  });
}

/** The first of each, without those that are `excluded`. */
function distinct(keyOf: KeyOf, array: Elements, excluded: Elements = []): Elements {
  const seen = new Set(excluded.map(keyOf));
  return array.filter((element) => {
    const key = keyOf(element);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

function intersect(keyOf: KeyOf, left: Elements, right: Elements): Elements {
  const wanted = new Set(right.map(keyOf));
  return left.filter((element) => wanted.delete(keyOf(element)));
}

function overlap(keyOf: KeyOf, left: Elements, right: Elements): boolean | null {
  if (intersect(keyOf, left, right).some((element) => element !== null)) return true;
  return left.length > 0 && right.length > 0 && (left.includes(null) || right.includes(null)) ? null : false;
}

function search(answer: (index: number, array: Elements) => Value): Kernel {
  return strict((call) => {
    const find = finder(elementTypeOf(call));
    return (array: Elements, value: Value) => answer(find(array, value), array);
  });
}

function flatten(spend: Spend, arrays: Elements): Value {
  if (arrays.includes(null)) return null;
  spend(totalLength(arrays as Value[][]));
  return (arrays as Value[][]).flat();
}

export const ARRAY_KERNELS: Kernels = {
  array_contains: search((index, array) => index >= 0 || (array.includes(null) ? null : false)),
  array_position: search((index) => BigInt(index + 1)),
  array_remove: strict((call) => {
    const compare = elementComparator(call);
    return (array: Elements, value: Value) => array.filter((element) => compare(element, value) !== 0);
  }),
  array_append: nullable(() => (array: Elements | null, value: Value) => array && [...array, value]),
  array_prepend: nullable(() => (array: Elements | null, value: Value) => array && [value, ...array]),
  array_compact: plain((array: Elements) => array.filter((element) => element !== null)),
  array_distinct: setKernel((keyOf, array) => distinct(keyOf, array)),
  array_union: setKernel((keyOf, left, right) => distinct(keyOf, [...left, ...right])),
  array_intersect: setKernel(intersect),
  array_except: setKernel(distinct),
  arrays_overlap: setKernel(overlap),
  array_min: strict(({ type }) => extremeOf(type, -1)),
  array_max: strict(({ type }) => extremeOf(type, 1)),
  sort_array: strict((call) => {
    const compare = elementComparator(call);
    return (array: Elements, ascending = true) =>
      array.toSorted(ascending ? compare : (left, right) => compare(right, left));
  }),
  flatten: growing('elements', flatten),
};
