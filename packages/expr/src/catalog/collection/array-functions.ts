import { tightestElementType, widerElementType } from '../../coercion/wider-type';
import { arrayType, BIGINT, BOOLEAN, INT, STRING } from '../../types/data-type';
import { definer, type FunctionDefinition, type Typing } from '../typing/function-definition';
import { coerce, constantArgument, demand, signature, typeMismatch, typeOfFirst } from '../typing/signature';
import { arrayTyping, sequenceTyping } from './constructor-typings';
import {
  arrayAndElement,
  arraySearch,
  checkOrderable,
  elementAtTyping,
  elementOfFirst,
  elementType,
  twoArrays,
} from './element-typings';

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

const containsTyping: Typing = (given, context) => {
  if (given[1].type.kind === 'void') throw typeMismatch('array_contains cannot look for NULL.', given[1]);
  return arraySearch(widerElementType, BOOLEAN)(given, context);
};

const getTyping: Typing = ([array, index], context) => ({
  args: [array, coerce(index, INT, context)],
  type: elementType(array, context),
});

export const ARRAY_FUNCTIONS: readonly FunctionDefinition[] = [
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
    containsTyping,
    'Whether the value is an element. Null if it is not, and one is null.',
  ),
  define(
    'array_position(array, value)',
    arraySearch(tightestElementType, BIGINT),
    'Where the value first is, from 1, or 0.',
  ),
  define('array_remove(array, value)', arraySearch(tightestElementType), 'Without the elements that equal the value.'),
  define('array_append(array, value)', arrayAndElement(tightestElementType), 'With the value at the end.'),
  define('array_prepend(array, value)', arrayAndElement(tightestElementType), 'With the value at the start.'),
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
