import type { Expr, LambdaExpr } from '../../expr';
import { arrayType, BOOLEAN, INT } from '../../types/data-type';
import { sameShape } from '../../types/same-shape';
import { typeName } from '../../types/type-name';
import type { Typing, TypingContext } from '../function-definition';
import { demand, typeMismatch } from '../signature';
import { checkedMapType } from './constructor-typings';
import { checkOrderable, elementType, mapType } from './element-typings';

/** A body that is a bare NULL becomes a null boolean. */
function asCondition(lambda: Expr, context: TypingContext): Expr {
  const written = lambda as LambdaExpr;
  return { ...written, body: demand(written.body, BOOLEAN, context), type: BOOLEAN };
}

export const transformTyping: Typing = ([array], context) => {
  const lambda = context.lambda(1, [elementType(array, context), INT], 1);
  return { args: [array, lambda], type: arrayType(lambda.type) };
};

export const filterTyping: Typing = ([array], context) => {
  const lambda = context.lambda(1, [elementType(array, context), INT], 1);
  return { args: [array, asCondition(lambda, context)], type: array.type };
};

export const quantifierTyping: Typing = ([array], context) => {
  const lambda = context.lambda(1, [elementType(array, context)]);
  return { args: [array, asCondition(lambda, context)], type: BOOLEAN };
};

export const foldTyping: Typing = ([array, start, , finish], context) => {
  const merge = context.lambda(2, [start.type, elementType(array, context)]);
  if (!sameShape(merge.type, start.type)) {
    const [wanted, given] = [typeName(start.type), typeName(merge.type)];
    throw typeMismatch(`The lambda gives ${given}, and the start is ${wanted}. Cast the start to ${given}.`, start);
  }
  if (!finish) return { args: [array, start, merge], type: start.type };
  const finisher = context.lambda(3, [start.type]);
  return { args: [array, start, merge, finisher], type: finisher.type };
};

export const zipWithTyping: Typing = ([left, right], context) => {
  const lambda = context.lambda(2, [elementType(left, context), elementType(right, context)]);
  return { args: [left, right, lambda], type: arrayType(lambda.type) };
};

export const arraySortTyping: Typing = ([array, compare], context) => {
  const element = elementType(array, context);
  if (!compare) return { args: [array], type: arrayType(checkOrderable(element, context)) };
  const lambda = context.lambda(1, [element, element]);
  if (lambda.type.kind !== 'int') throw typeMismatch('The lambda of array_sort must give an int.', lambda);
  return { args: [array, lambda], type: array.type };
};

export function mapLambdaTyping(changes: 'entries' | 'keys' | 'values'): Typing {
  return ([map], context) => {
    const { key, value } = mapType(map, context);
    const lambda = context.lambda(1, [key, value]);
    if (changes === 'entries') return { args: [map, asCondition(lambda, context)], type: map.type };
    const type = changes === 'keys' ? checkedMapType(lambda.type, value) : checkedMapType(key, lambda.type);
    return { args: [map, lambda], type };
  };
}
