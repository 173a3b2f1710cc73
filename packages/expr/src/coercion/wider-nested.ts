import { sameName } from '../syntax/names';
import { arrayType, type DataType, type Field } from '../types/data-type';

/** The type that holds both, if there is one. */
export type Widen = (left: DataType, right: DataType) => DataType | undefined;

/** Widens two arrays, two maps or two structs part by part. Fields must have the same names. */
export function widerNested(left: DataType, right: DataType, widen: Widen, widenKey: Widen): DataType | undefined {
  if (left.kind === 'array' && right.kind === 'array') {
    const element = widen(left.element, right.element);
    return element && arrayType(element);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const key = widenKey(left.key, right.key);
    const value = widen(left.value, right.value);
    return key && value && { kind: 'map', key, value };
  }
  if (left.kind !== 'struct' || right.kind !== 'struct' || left.fields.length !== right.fields.length) return undefined;
  const fields: Field[] = [];
  for (const [index, { name, type }] of left.fields.entries()) {
    const wider = sameName(name, right.fields[index].name) ? widen(type, right.fields[index].type) : undefined;
    if (!wider) return undefined;
    fields.push({ name, type: wider });
  }
  return { kind: 'struct', fields };
}
