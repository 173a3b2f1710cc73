import { STRING, formatValue, typeSql, type DataType, type MapValue, type Schema, type Value } from '@gemline/expr';
import { cellReader, type Table } from '@gemline/runtime';
import type { SampleFeed } from '../judge/protocol';

/** The same shape, with text at the leaves: JSON has no exact numbers or times. */
function carrierOf(type: DataType): DataType {
  switch (type.kind) {
    case 'array':
      return { ...type, element: carrierOf(type.element) };
    case 'map':
      return { ...type, key: STRING, value: carrierOf(type.value) };
    case 'struct':
      return {
        ...type,
        fields: type.fields.map((field, index) => ({ name: `c${index}`, type: carrierOf(field.type) })),
      };
    case 'binary':
    case 'void':
      return type;
    default:
      return STRING;
  }
}

function recordJson(schema: Schema, values: readonly Value[]): string {
  return `{${schema.map(({ type }, index) => `"c${index}":${valueJson(values[index], type)}`).join(',')}}`;
}

/** Written by hand, as an object would reorder a map's numeric keys. */
function valueJson(value: Value, type: DataType): string {
  if (value === null) return 'null';
  switch (type.kind) {
    case 'array':
      return `[${(value as Value[]).map((element) => valueJson(element, type.element)).join(',')}]`;
    case 'map': {
      const { keys, values } = value as MapValue;
      return `{${keys.map((key, index) => `${valueJson(key, type.key)}:${valueJson(values[index], type.value)}`).join(',')}}`;
    }
    case 'struct':
      return recordJson(type.fields, value as Value[]);
    case 'binary':
      return `"${Buffer.from(value as Uint8Array).toString('base64')}"`;
    default:
      return JSON.stringify(formatValue(value, type, 'UTC') + (type.kind === 'timestamp' ? 'Z' : ''));
  }
}

export function sampleFeed({ schema, columns, rowCount }: Table, isInFile: boolean): SampleFeed {
  const readers = rowCount > 0 ? columns.map(cellReader) : [];
  const lines = Array.from({ length: rowCount }, (_, row) =>
    recordJson(
      schema,
      readers.map((read) => read(row)),
    ),
  );
  return {
    columns: schema.map(({ name, type }) => ({ name, type: typeSql(type), carrier: typeSql(carrierOf(type)) })),
    lines: lines.join('\n'),
    isInFile,
  };
}
