import { sameName } from '../syntax/names';
import type { DataType, Field, Schema } from './data-type';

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
