import type { DataType, Field, Schema } from './data-type';
import { sameName } from './names';
import { sameType } from './type-name';

/** Names are case-insensitive, as in Spark. */
export function findField(schema: Schema, name: string): Field | undefined {
  return schema.find((field) => field.name === name) ?? schema.find((field) => sameName(field.name, name));
}

function partsOf(type: DataType): readonly DataType[] {
  if (type.kind === 'array') return [type.element];
  if (type.kind === 'map') return [type.key, type.value];
  return type.kind === 'struct' ? type.fields.map((field) => field.type) : [];
}

/** Whether the type is of that kind, or holds one at any depth. */
export function containsKind(type: DataType, kind: DataType['kind']): boolean {
  return type.kind === kind || partsOf(type).some((part) => containsKind(part, kind));
}

export function isOrderable(type: DataType): boolean {
  return !containsKind(type, 'map') && !containsKind(type, 'calendarInterval');
}

export function isNested({ kind }: DataType): boolean {
  return kind === 'array' || kind === 'map' || kind === 'struct';
}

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
