import type { DataType, MapValue, Value } from '@gemline/expr';
import type { Column } from '../columns';

export function normalizeValue(value: Value, type: DataType): Value {
  if (value === null) return null;
  switch (type.kind) {
    case 'float':
    case 'double':
      return (value as number) + 0;
    case 'array':
      return (value as Value[]).map((element) => normalizeValue(element, type.element));
    case 'struct':
      return (value as Value[]).map((field, index) => normalizeValue(field, type.fields[index].type));
    case 'map': {
      const { keys, values } = value as MapValue;
      return { keys, values: values.map((element) => normalizeValue(element, type.value)) };
    }
    default:
      return value;
  }
}

/** Spark gives 0.0 for a grouping key of -0.0, inside nested values too. Adding 0 does just that. */
export function normalizeZeros(column: Column): Column {
  if (column.storage === 'float64') return { ...column, values: column.values.map((value) => value + 0) };
  if (column.storage !== 'boxed' || column.type.kind === 'string') return column;
  return { ...column, values: column.values.map((value) => normalizeValue(value, column.type)) };
}
