import type { DataType, MapValue, Value } from '@gemline/expr';
import type { Column } from '../columns/column';

function normalize(value: Value, type: DataType): Value {
  if (value === null) return null;
  switch (type.kind) {
    case 'float':
    case 'double':
      return (value as number) + 0;
    case 'array':
      return (value as Value[]).map((element) => normalize(element, type.element));
    case 'struct':
      return (value as Value[]).map((field, index) => normalize(field, type.fields[index].type));
    case 'map': {
      const { keys, values } = value as MapValue;
      return { keys, values: values.map((element) => normalize(element, type.value)) };
    }
    default:
      return value;
  }
}

/** Spark gives 0.0 for a grouping key of -0.0, inside nested values too. Adding 0 does just that. */
export function normalizeZeros(column: Column): Column {
  if (column.storage === 'float64') return { ...column, values: column.values.map((value) => value + 0) };
  if (column.storage !== 'boxed' || column.type.kind === 'string') return column;
  return { ...column, values: column.values.map((value) => normalize(value, column.type)) };
}
