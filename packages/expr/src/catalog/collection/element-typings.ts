import { castTo } from '../../coercion/implicit-cast';
import { tightestElementType, type Widen } from '../../coercion/wider-type';
import { UnsupportedError } from '../../diagnostics/errors';
import type { Expr } from '../../tree/expr';
import { arrayType, INT, isIntegral, type ArrayType, type DataType, type MapType } from '../../types/data-type';
import { isOrderable } from '../../types/schema';
import { typeName } from '../../types/type-name';
import type { TypedCall, Typing, TypingContext } from '../typing/function-definition';
import { coerce, typeMismatch, wrongArgument } from '../typing/signature';

/** Refuses a bare NULL too. */
export function elementType(array: Expr, context: TypingContext): DataType {
  if (array.type.kind !== 'array') throw wrongArgument(array, 'array', context);
  return array.type.element;
}

export function mapType(map: Expr, context: TypingContext): MapType {
  if (map.type.kind !== 'map') throw wrongArgument(map, 'map', context);
  return map.type;
}

export function elementOfFirst([array]: readonly Expr[]): DataType {
  return (array.type as ArrayType).element;
}

export function checkOrderable(type: DataType, { name }: TypingContext): DataType {
  if (isOrderable(type)) return type;
  throw typeMismatch(`${name} cannot compare values of type ${typeName(type)}.`);
}

function commonType(held: DataType, value: Expr, widen: Widen, { name }: TypingContext): DataType {
  const common = widen(held, value.type);
  if (common) return common;
  throw typeMismatch(`${name} needs a value of type ${typeName(held)} here, not ${typeName(value.type)}.`, value);
}

/** An array and a value that could be one of its elements. Without `result`, the call gives such an array. */
export function arrayAndElement(widen: Widen, result?: DataType): Typing {
  return ([array, value], context) => {
    const element = commonType(elementType(array, context), value, widen, context);
    return { args: [castTo(array, arrayType(element)), castTo(value, element)], type: result ?? arrayType(element) };
  };
}

/** The same, for a function that looks for the value. */
export function arraySearch(widen: Widen, result?: DataType): Typing {
  return (given, context) => {
    const typed = arrayAndElement(widen, result)(given, context);
    checkOrderable(typed.args[1].type, context);
    return typed;
  };
}

export function twoArrays(result?: DataType): Typing {
  return (given, context) => {
    const element = tightestElementType(elementType(given[0], context), elementType(given[1], context));
    if (!element) throw typeMismatch(`${context.name} needs two arrays of one element type.`, given[1]);
    const type = arrayType(checkOrderable(element, context));
    return { args: given.map((array) => castTo(array, type)), type: result ?? type };
  };
}

export function mapAndKey(map: Expr, key: Expr, widen: Widen, context: TypingContext): TypedCall {
  const type = mapType(map, context);
  const keyType = checkOrderable(commonType(type.key, key, widen, context), context);
  return { args: [castTo(map, { ...type, key: keyType }), castTo(key, keyType)], type: type.value };
}

export const elementAtTyping: Typing = ([collection, key], context) => {
  if (collection.type.kind === 'map') return mapAndKey(collection, key, tightestElementType, context);
  if (collection.type.kind !== 'array') throw wrongArgument(collection, ['array', 'map'], context);
  if (!isIntegral(key.type) || key.type.kind === 'bigint') throw wrongArgument(key, INT, context);
  return { args: [collection, castTo(key, INT)], type: collection.type.element };
};

export const subscriptTyping: Typing = ([collection, key], context) => {
  const { type } = collection;
  if (type.kind === 'void') return { args: [collection, key], type };
  if (type.kind === 'array' && key.type.kind === 'void') {
    throw new UnsupportedError("Spark's answer for a NULL index depends on its plan.");
  }
  if (type.kind === 'map') return { args: [collection, coerce(key, type.key, context)], type: type.value };
  if (type.kind !== 'array')
    throw typeMismatch(`Only an array or a map takes [...], not ${typeName(type)}.`, collection);
  if (!isIntegral(key.type)) throw typeMismatch(`An array's index is a whole number, not ${typeName(key.type)}.`, key);
  return { args: [collection, key], type: type.element };
};
