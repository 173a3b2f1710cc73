import type { DataType } from './data-type';
import { isNested } from './schema';
import { sameType } from './type-name';

type Relation = (left: DataType, right: DataType) => boolean;

/** Whether they are two arrays, two maps or two structs whose parts are all related. Fields pair up by position. */
export function everyPart(left: DataType, right: DataType, related: Relation): boolean {
  if (left.kind === 'array' && right.kind === 'array') return related(left.element, right.element);
  if (left.kind === 'map' && right.kind === 'map')
    return related(left.key, right.key) && related(left.value, right.value);
  if (left.kind !== 'struct' || right.kind !== 'struct' || left.fields.length !== right.fields.length) return false;
  return left.fields.every(({ type }, index) => related(type, right.fields[index].type));
}

/** The same type, but for the names of struct fields. */
export function sameShape(left: DataType, right: DataType): boolean {
  return isNested(left) ? everyPart(left, right, sameShape) : sameType(left, right);
}
