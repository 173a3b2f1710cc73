import type { DataType } from './data-type';
import { sameType } from './type-name';

/** The same type, but for the names of struct fields. Spark compares and folds structs by position. */
export function sameShape(left: DataType, right: DataType): boolean {
  if (left.kind === 'array' && right.kind === 'array') return sameShape(left.element, right.element);
  if (left.kind === 'map' && right.kind === 'map') {
    return sameShape(left.key, right.key) && sameShape(left.value, right.value);
  }
  if (left.kind !== 'struct' || right.kind !== 'struct') return sameType(left, right);
  return (
    left.fields.length === right.fields.length &&
    left.fields.every(({ type }, index) => sameShape(type, right.fields[index].type))
  );
}
