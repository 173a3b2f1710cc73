import {
  arrayType,
  comparator,
  containsKind,
  isFloating,
  type DataType,
  type MapValue,
  type Value,
} from '@gemline/expr';
import type { Column } from '../columns';

type Change = (value: Value, type: DataType) => Value;

/** The value with each part of it changed, the innermost first. A map's keys stay as they are. */
function changeParts(value: Value, type: DataType, change: Change): Value {
  if (value === null) return null;
  if (type.kind === 'array') return (value as Value[]).map((element) => changeParts(element, type.element, change));
  if (type.kind === 'struct')
    return (value as Value[]).map((field, index) => changeParts(field, type.fields[index].type, change));
  if (type.kind !== 'map') return change(value, type);
  const { keys, values } = value as MapValue;
  return change({ keys, values: values.map((element) => changeParts(element, type.value, change)) }, type);
}

function changeMaps(value: Value, type: DataType, change: (map: MapValue, keyType: DataType) => Value): Value {
  return changeParts(value, type, (part, of) => (of.kind === 'map' ? change(part as MapValue, of.key) : part));
}

export function normalizeValue(value: Value, type: DataType): Value {
  return changeParts(value, type, (part, of) => (isFloating(of) ? (part as number) + 0 : part));
}

function sortMap({ keys, values }: MapValue, keyType: DataType): MapValue {
  const compare = comparator(keyType);
  const order = [...keys.keys()].sort((left, right) => compare(keys[left], keys[right]));
  return { keys: order.map((index) => keys[index]), values: order.map((index) => values[index]) };
}

/** Spark sorts the maps in a grouping key by their keys, and gives them so. */
export function sortMaps(column: Column): Column {
  if (column.storage !== 'boxed' || !containsKind(column.type, 'map')) return column;
  return { ...column, values: column.values.map((value) => changeMaps(value, column.type, sortMap)) };
}

function withMapsAsLists(type: DataType): DataType {
  if (type.kind === 'array') return arrayType(withMapsAsLists(type.element));
  if (type.kind === 'struct')
    return { ...type, fields: type.fields.map((field) => ({ ...field, type: withMapsAsLists(field.type) })) };
  if (type.kind !== 'map') return type;
  const keys = { name: 'keys', type: arrayType(type.key) };
  return { kind: 'struct', fields: [keys, { name: 'values', type: arrayType(withMapsAsLists(type.value)) }] };
}

/** A column whose maps are equal only if their entries are in the same order, as for Spark's DISTINCT in an aggregate. */
export function mapsAsLists(column: Column): Column {
  if (column.storage !== 'boxed' || !containsKind(column.type, 'map')) return column;
  const values = column.values.map((value) => changeMaps(value, column.type, (map) => [map.keys, map.values]));
  return { ...column, type: withMapsAsLists(column.type), values };
}

/** Spark gives 0.0 for a grouping key of -0.0, inside nested values too. Adding 0 does just that. */
export function normalizeZeros(column: Column): Column {
  if (column.storage === 'float64') return { ...column, values: column.values.map((value) => value + 0) };
  if (column.storage !== 'boxed' || column.type.kind === 'string') return column;
  return { ...column, values: column.values.map((value) => normalizeValue(value, column.type)) };
}
