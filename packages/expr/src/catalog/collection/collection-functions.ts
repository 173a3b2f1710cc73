import { widerTypeWithoutStrings } from '../../coercion/wider-type';
import { arrayType, BIGINT, BOOLEAN, INT, STRING, type DataType, type MapType } from '../../types/data-type';
import { definer } from '../define';
import type { FunctionDefinition, Typing } from '../function-definition';
import { coerce, constantArgument, demand, signature, typeMismatch, typeOfFirst } from '../signature';
import {
  arrayTyping,
  mapFromArraysTyping,
  mapTyping,
  namedStructTyping,
  sequenceTyping,
  structTyping,
} from './constructor-typings';
import {
  arrayAndElement,
  arraySearch,
  checkOrderable,
  elementAtTyping,
  elementOfFirst,
  elementType,
  mapAndKey,
  mapType,
  subscriptTyping,
  tightestType,
  twoArrays,
} from './element-typings';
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

const extremeTyping = signature(['array'], (args, context) => checkOrderable(elementOfFirst(args), context));
const distinctTyping = signature(['array'], (args, context) => arrayType(extremeTyping(args, context).type));

const sortTyping: Typing = (given, context) => {
  const { args } = signature(['array', BOOLEAN], typeOfFirst, demand)(given, context);
  if (args.length > 1) constantArgument(args[1], 'order', context);
  return { args, type: distinctTyping([args[0]], context).type };
};

const joinTyping: Typing = ([array, ...texts], context) => ({
  args: [coerce(array, arrayType(STRING), context), ...texts.map((text) => demand(text, STRING, context))],
  type: STRING,
});

const flattenTyping: Typing = (args, context) => {
  const type = elementType(args[0], context);
  if (type.kind !== 'array') throw typeMismatch('flatten needs an array of arrays.', args[0]);
  return { args, type };
};

const getTyping: Typing = ([array, index], context) => ({
  args: [array, coerce(index, INT, context)],
  type: elementType(array, context),
});

function ofMap(element: (map: MapType) => DataType): Typing {
  return signature(['map'], ([map], context) => arrayType(element(mapType(map, context))));
}

const containsKeyTyping: Typing = ([map, key], context) => {
  if (key.type.kind === 'void') throw typeMismatch('map_contains_key cannot look for NULL.', key);
  return { ...mapAndKey(map, key, widerTypeWithoutStrings, context), type: BOOLEAN };
};

const ARRAYS = [
  define('array(...values)', arrayTyping, 'An array of the values.'),
  define(
    'sequence(start, stop, step?)',
    sequenceTyping,
    'The numbers, dates or timestamps from start to stop, both included.',
  ),
  define(
    'array_repeat(value, times)',
    signature(['any', INT], ([value]) => arrayType(value.type), demand),
    'The value that many times.',
  ),
  define('size(collection)', signature([['array', 'map']], INT, demand), 'The number of elements or entries.', {
    aliases: ['cardinality'],
  }),
  define('array_size(array)', signature(['array'], INT), 'The number of elements.'),
  define('element_at(collection, key)', elementAtTyping, "An array's element, from 1 or from -1, or a map's value."),
  define('try_element_at(collection, key)', elementAtTyping, 'As element_at, with null past the end.'),
  define('get(array, index)', getTyping, 'The element at an index from 0, or null past the end.'),
  define(
    'slice(array, start, length)',
    signature(['array', INT], typeOfFirst),
    'The elements from a position. 1 is the first, and -1 the last.',
  ),
  define(
    'array_contains(array, value)',
    arraySearch(widerTypeWithoutStrings, BOOLEAN),
    'Whether the value is an element. Null if it is not, and one is null.',
  ),
  define('array_position(array, value)', arraySearch(tightestType, BIGINT), 'Where the value first is, from 1, or 0.'),
  define('array_remove(array, value)', arraySearch(tightestType), 'Without the elements that equal the value.'),
  define('array_append(array, value)', arrayAndElement(tightestType), 'With the value at the end.'),
  define('array_prepend(array, value)', arrayAndElement(tightestType), 'With the value at the start.'),
  define('array_compact(array)', signature(['array'], typeOfFirst), 'Without nulls.'),
  define('array_distinct(array)', distinctTyping, 'Without repeats.'),
  define('array_union(left, right)', twoArrays(), 'The elements of either array, without repeats.'),
  define('array_intersect(left, right)', twoArrays(), 'The elements of both arrays, without repeats.'),
  define('array_except(left, right)', twoArrays(), 'The elements of left that right lacks, without repeats.'),
  define('arrays_overlap(left, right)', twoArrays(BOOLEAN), 'Whether the arrays share an element.'),
  define('array_min(array)', extremeTyping, 'The smallest element that is not null.'),
  define('array_max(array)', extremeTyping, 'The largest element that is not null.'),
  define(
    'array_join(array, separator, nullText?)',
    joinTyping,
    'The elements as one text. Nulls are left out, or written as nullText.',
  ),
  define('sort_array(array, ascending?)', sortTyping, 'Sorted, with null as the smallest.'),
  define('flatten(arrays)', flattenTyping, 'An array of arrays as one array.'),
];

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
  ...ARRAYS,
  ...LAMBDAS,
  ...MAPS_AND_STRUCTS,
  definer('operator')('[](collection, key)', subscriptTyping, "An array's element, from 0, or a map's value."),
];
