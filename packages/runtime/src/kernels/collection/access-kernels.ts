import { UnsupportedError, ValueError, type DataType, type MapType, type MapValue, type Value } from '@gemline/expr';
import { lazy, plain, strict, type Kernel, type Kernels } from '../define/kernel';
import { finder, type Elements } from './elements';

/** From a position that counts from 1, or from -1 at the end. */
function indexOfPosition(array: Elements, position: number): number {
  if (position === 0)
    throw new ValueError('invalid-index', 'There is no position 0. The first is 1, and the last is -1.');
  return position > 0 ? position - 1 : array.length + position;
}

function elementOrFail(array: Elements, index: number, asked: number, lenient: string): Value {
  if (index >= 0 && index < array.length) return array[index];
  throw new ValueError(
    'invalid-index',
    `An array of ${array.length} elements has nothing at ${asked}. ${lenient} gives null instead.`,
  );
}

/** A key that a map lacks gives null, even in ANSI mode. */
function inMap({ key: keyType }: MapType): (map: MapValue, key: Value) => Value {
  const find = finder(keyType);
  return ({ keys, values }, key) => values[find(keys, key)] ?? null;
}

type InArray = (array: Elements, key: never) => Value;

function lookup(type: DataType, inArray: InArray): (collection: never, key: never) => Value {
  return type.kind === 'map' ? inMap(type) : inArray;
}

/** Where Spark can tell that an array holds no null, it overlooks a null index, and gives anything or fails. */
function failingLookup(inArray: InArray, lenient: string): Kernel {
  return lazy(({ args: [{ kind, type }] }) => {
    const find = lookup(type, inArray);
    const mayBeKnownFull = type.kind !== 'map' && kind !== 'column' && kind !== 'field';
    return (args) => {
      const collection = args.value(0);
      if (collection === null) return null;
      const key = args.value(1);
      if (key !== null) return find(collection as never, key as never);
      if (!mayBeKnownFull || (collection as Elements).includes(null)) return null;
      throw new UnsupportedError(`Spark's answer for a null index depends on its plan. Use ${lenient}(array, index).`);
    };
  });
}

function atIndex(array: Elements, key: number | bigint): Value {
  const index = typeof key === 'bigint' ? Number(BigInt.asIntN(32, key)) : key;
  return elementOrFail(array, index, index, 'get');
}

function atPosition(array: Elements, position: number): Value {
  return elementOrFail(array, indexOfPosition(array, position), position, 'try_element_at');
}

function slice(array: Elements, position: number, length: number): Value {
  const start = indexOfPosition(array, position);
  if (length < 0) throw new ValueError('invalid-index', `A slice cannot have the length ${length}.`);
  return start < 0 ? [] : array.slice(start, start + length);
}

export const ACCESS_KERNELS: Kernels = {
  '[]': failingLookup(atIndex, 'get'),
  element_at: failingLookup(atPosition, 'try_element_at'),
  try_element_at: strict(({ args: [{ type }] }) =>
    lookup(type, (array, position: number) => array[indexOfPosition(array, position)] ?? null),
  ),
  get: plain((array: Elements, index: number) => array[index] ?? null),
  slice: plain(slice),
  size: plain((collection: Elements | MapValue) => ('length' in collection ? collection : collection.keys).length),
  array_size: plain((array: Elements) => array.length),
  map_keys: plain(({ keys }: MapValue) => keys),
  map_values: plain(({ values }: MapValue) => values),
  map_entries: plain(({ keys, values }: MapValue) => keys.map((key, index) => [key, values[index]])),
  map_contains_key: strict(({ args }) => {
    const find = finder(args[1].type);
    return ({ keys }: MapValue, key: Value) => find(keys, key) >= 0;
  }),
};
