import { arrayType, comparator, containsKind, type DataType, type MapValue, type Value } from '@gemline/expr';
import type { Column } from '../columns';

type ChangeMap = (map: MapValue, keyType: DataType) => Value;

/** The value with each map in it changed, the innermost first. */
function changeMaps(value: Value, type: DataType, change: ChangeMap): Value {
  if (value === null) return null;
  switch (type.kind) {
    case 'array':
      return (value as Value[]).map((element) => changeMaps(element, type.element, change));
    case 'struct':
      return (value as Value[]).map((field, index) => changeMaps(field, type.fields[index].type, change));
    case 'map': {
      const { keys, values } = value as MapValue;
      return change({ keys, values: values.map((element) => changeMaps(element, type.value, change)) }, type.key);
    }
    default:
      return value;
  }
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
  const asLists: ChangeMap = ({ keys, values }) => [keys, values];
  const values = column.values.map((value) => changeMaps(value, column.type, asLists));
  return { ...column, type: withMapsAsLists(column.type), values };
}
