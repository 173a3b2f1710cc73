import {
  comparator,
  formatValue,
  valueKey,
  ValueError,
  type ArrayType,
  type CallExpr,
  type Comparator,
  type DataType,
  type MapType,
  type MapValue,
  type Value,
} from '@gemline/expr';

export type Elements = readonly Value[];

/** Of the call's first argument, an array. */
export function elementTypeOf({ args }: CallExpr): DataType {
  return (args[0].type as ArrayType).element;
}

export function elementComparator(call: CallExpr): Comparator {
  return comparator(elementTypeOf(call));
}

/** Finds a value by Spark's equality. -1 when it is not there. */
export function finder(type: DataType): (elements: Elements, value: Value) => number {
  const compare = comparator(type);
  return (elements, value) => elements.findIndex((element) => compare(element, value) === 0);
}

/** Finds the largest value that is not null, or for -1 the smallest. Of equal ones, such as 0.0 and -0.0, the first. */
export function extremeOf(type: DataType, direction: 1 | -1): (values: Elements) => Value {
  const compare = comparator(type);
  const better = (best: Value, value: Value): Value =>
    best === null || (value !== null && direction * compare(value, best) > 0) ? value : best;
  return (values) => values.reduce(better, null);
}

export function buildMap(keys: Elements, values: Elements, type: DataType, timeZone: string): MapValue {
  const keyType = (type as MapType).key;
  const seen = new Set<unknown>();
  for (const key of keys) {
    if (key === null) throw new ValueError('invalid-map-key', "A map's key cannot be null.");
    const identity = valueKey(key, keyType);
    if (seen.has(identity)) {
      throw new ValueError('invalid-map-key', `The key ${formatValue(key, keyType, timeZone)} is in the map twice.`);
    }
    seen.add(identity);
  }
  // Spark turns a key of -0.0 into 0.0.
  return { keys: keys.map((key) => (key === 0 ? 0 : key)), values };
}
