import { ValueError, type CallExpr, type MapValue, type Value } from '@gemline/expr';
import { lazy, type Environment, type Kernel, type Kernels, type LazyArguments } from '../define/kernel';
import { buildMap, elementComparator, type Elements } from './elements';

type Compute<Collection> = (collection: Collection, args: LazyArguments) => Value;

/** A null collection gives null, and nothing else is computed. */
function over<Collection extends Elements | MapValue>(
  bind: (call: CallExpr, environment: Environment) => Compute<Collection>,
): Kernel {
  return lazy((call, environment) => {
    const compute = bind(call, environment);
    return (args) => {
      const collection = args.value(0) as Collection | null;
      return collection && compute(collection, args);
    };
  });
}

/** Three-valued: stops at the first `decisive` answer, and is null when there is none and one was null. */
function quantifier(decisive: boolean): Kernel {
  return over<Elements>(() => (array, args) => {
    const test = args.lambda(1);
    let answer: boolean | null = !decisive;
    for (const element of array) {
      const passes = test(element);
      if (passes === decisive) return decisive;
      if (passes === null) answer = null;
    }
    return answer;
  });
}

function mapElements(array: Elements, args: LazyArguments): Value[] {
  const apply = args.lambda(1);
  return array.map((element, index) => apply(element, index));
}

function mapEntries({ keys, values }: MapValue, args: LazyArguments): Value[] {
  const apply = args.lambda(1);
  return keys.map((key, index) => apply(key, values[index]));
}

function keepPassing(elements: Elements, passes: Elements): Value[] {
  return elements.filter((_, index) => passes[index]);
}

function sortByLambda(array: Elements, args: LazyArguments): Value {
  const compare = args.lambda(1);
  return array.toSorted((left, right) => {
    const order = compare(left, right);
    if (order === null) throw new ValueError('invalid-comparator', 'The lambda of array_sort gave null.');
    return order as number;
  });
}

export const LAMBDA_KERNELS: Kernels = {
  transform: over(() => mapElements),
  filter: over<Elements>(() => (array, args) => keepPassing(array, mapElements(array, args))),
  exists: quantifier(true),
  forall: quantifier(false),
  aggregate: over<Elements>((call) => (array, args) => {
    const merge = args.lambda(2);
    const folded = array.reduce((accumulated, element) => merge(accumulated, element), args.value(1));
    return call.args.length > 3 ? args.lambda(3)(folded) : folded;
  }),
  zip_with: over<Elements>(() => (left, args) => {
    const right = args.value(1) as Elements | null;
    const merge = args.lambda(2);
    return (
      right && (left.length > right.length ? left : right).map((_, at) => merge(left[at] ?? null, right[at] ?? null))
    );
  }),
  array_sort: over<Elements>((call) => {
    if (call.args.length > 1) return sortByLambda;
    const compare = elementComparator(call);
    return (array) =>
      array.toSorted((left, right) => (left === null || right === null ? -1 : 1) * compare(left, right));
  }),
  map_filter: over<MapValue>(() => (map, args) => {
    const passes = mapEntries(map, args);
    return { keys: keepPassing(map.keys, passes), values: keepPassing(map.values, passes) };
  }),
  transform_keys: over<MapValue>(
    ({ type }, { timeZone }) =>
      (map, args) =>
        buildMap(mapEntries(map, args), map.values, type, timeZone),
  ),
  transform_values: over<MapValue>(() => (map, args) => ({ keys: map.keys, values: mapEntries(map, args) })),
};
