import { widerElementType } from '../../coercion/element-type';
import { arrayType, BOOLEAN, type DataType, type MapType } from '../../types/data-type';
import { definer } from '../define';
import type { FunctionDefinition, Typing } from '../function-definition';
import { signature, typeMismatch } from '../signature';
import { ARRAY_FUNCTIONS } from './array-functions';
import { mapFromArraysTyping, mapTyping, namedStructTyping, structTyping } from './constructor-typings';
import { mapAndKey, mapType, subscriptTyping } from './element-typings';
import {
  arraySortTyping,
  filterTyping,
  foldTyping,
  mapLambdaTyping,
  quantifierTyping,
  transformTyping,
  zipWithTyping,
} from './lambda-typings';

const define = definer('collection');

function ofMap(element: (map: MapType) => DataType): Typing {
  return signature(['map'], ([map], context) => arrayType(element(mapType(map, context))));
}

const containsKeyTyping: Typing = ([map, key], context) => {
  if (key.type.kind === 'void') throw typeMismatch('map_contains_key cannot look for NULL.', key);
  return { ...mapAndKey(map, key, widerElementType, context), type: BOOLEAN };
};

const LAMBDAS = [
  define('transform(array, lambda)', transformTyping, 'Maps each element: x -> x + 1, or (x, index) -> ....'),
  define('filter(array, lambda)', filterTyping, 'The elements that pass: x -> x > 0, or (x, index) -> ....'),
  define('exists(array, lambda)', quantifierTyping, 'Whether any element passes.'),
  define('forall(array, lambda)', quantifierTyping, 'Whether every element passes.'),
  define(
    'aggregate(array, start, merge, finish?)',
    foldTyping,
    'Folds an array: aggregate(xs, 0, (sum, x) -> sum + x).',
    { aliases: ['reduce'] },
  ),
  define(
    'zip_with(left, right, lambda)',
    zipWithTyping,
    'Merges two arrays by position. The shorter is filled with nulls.',
  ),
  define(
    'array_sort(array, lambda?)',
    arraySortTyping,
    'Sorted with nulls last, or by a lambda that compares two elements.',
  ),
  define('map_filter(map, lambda)', mapLambdaTyping('entries'), 'The entries that pass: (key, value) -> value > 0.'),
  define(
    'transform_keys(map, lambda)',
    mapLambdaTyping('keys'),
    'Gives each entry a new key: (key, value) -> upper(key).',
  ),
  define(
    'transform_values(map, lambda)',
    mapLambdaTyping('values'),
    'Gives each entry a new value: (key, value) -> value + 1.',
  ),
];

const MAPS_AND_STRUCTS = [
  define('map(...keysAndValues)', mapTyping, 'A map of keys, each followed by its value.'),
  define('map_from_arrays(keys, values)', mapFromArraysTyping, 'A map from two arrays of one length.'),
  define(
    'map_keys(map)',
    ofMap(({ key }) => key),
    'The keys, as an array.',
  ),
  define(
    'map_values(map)',
    ofMap(({ value }) => value),
    'The values, as an array.',
  ),
  define(
    'map_entries(map)',
    ofMap(({ key, value }) => ({
      kind: 'struct',
      fields: [
        { name: 'key', type: key },
        { name: 'value', type: value },
      ],
    })),
    'The entries, as structs of key and value.',
  ),
  define('map_contains_key(map, key)', containsKeyTyping, 'Whether the map has the key.'),
  define(
    'struct(...values)',
    structTyping,
    'A struct. A column keeps its name; other fields are col1, col2 and so on.',
  ),
  define('named_struct(...namesAndValues)', namedStructTyping, 'A struct of names, each followed by its value.'),
];

export const COLLECTION_FUNCTIONS: readonly FunctionDefinition[] = [
  ...ARRAY_FUNCTIONS,
  ...LAMBDAS,
  ...MAPS_AND_STRUCTS,
  definer('operator')('[](collection, key)', subscriptTyping, "An array's element, from 0, or a map's value."),
];
