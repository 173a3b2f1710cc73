import { widerElementType } from '../../coercion/wider-type';
import type { Expr, LambdaExpr } from '../../tree/expr';
import { arrayType, BOOLEAN, INT, type DataType, type MapType } from '../../types/data-type';
import { sameShape } from '../../types/schema';
import { typeName } from '../../types/type-name';
import { definer, type FunctionDefinition, type Typing, type TypingContext } from '../typing/function-definition';
import { demand, signature, typeMismatch } from '../typing/signature';
import { ARRAY_FUNCTIONS } from './array-functions';
import { checkedMapType, mapFromArraysTyping, mapTyping, namedStructTyping, structTyping } from './constructor-typings';
import { checkOrderable, elementType, mapAndKey, mapType, subscriptTyping } from './element-typings';

/** A body that is a bare NULL becomes a null boolean. */
function asCondition(lambda: Expr, context: TypingContext): Expr {
  const written = lambda as LambdaExpr;
  return { ...written, body: demand(written.body, BOOLEAN, context), type: BOOLEAN };
}

const transformTyping: Typing = ([array], context) => {
  const lambda = context.lambda(1, [elementType(array, context), INT], 1);
  return { args: [array, lambda], type: arrayType(lambda.type) };
};

const filterTyping: Typing = ([array], context) => {
  const lambda = context.lambda(1, [elementType(array, context), INT], 1);
  return { args: [array, asCondition(lambda, context)], type: array.type };
};

const quantifierTyping: Typing = ([array], context) => {
  const lambda = context.lambda(1, [elementType(array, context)]);
  return { args: [array, asCondition(lambda, context)], type: BOOLEAN };
};

const foldTyping: Typing = ([array, start, , finish], context) => {
  const merge = context.lambda(2, [start.type, elementType(array, context)]);
  if (!sameShape(merge.type, start.type)) {
    const [wanted, given] = [typeName(start.type), typeName(merge.type)];
    throw typeMismatch(`The lambda gives ${given}, and the start is ${wanted}. Cast the start to ${given}.`, start);
  }
  if (!finish) return { args: [array, start, merge], type: start.type };
  const finisher = context.lambda(3, [start.type]);
  return { args: [array, start, merge, finisher], type: finisher.type };
};

const zipWithTyping: Typing = ([left, right], context) => {
  const lambda = context.lambda(2, [elementType(left, context), elementType(right, context)]);
  return { args: [left, right, lambda], type: arrayType(lambda.type) };
};

const arraySortTyping: Typing = ([array, compare], context) => {
  const element = elementType(array, context);
  if (!compare) return { args: [array], type: arrayType(checkOrderable(element, context)) };
  const lambda = context.lambda(1, [element, element]);
  if (lambda.type.kind !== 'int') throw typeMismatch('The lambda of array_sort must give an int.', lambda);
  return { args: [array, lambda], type: array.type };
};

function mapLambdaTyping(changes: 'entries' | 'keys' | 'values'): Typing {
  return ([map], context) => {
    const { key, value } = mapType(map, context);
    const lambda = context.lambda(1, [key, value]);
    if (changes === 'entries') return { args: [map, asCondition(lambda, context)], type: map.type };
    const type = changes === 'keys' ? checkedMapType(lambda.type, value) : checkedMapType(key, lambda.type);
    return { args: [map, lambda], type };
  };
}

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
