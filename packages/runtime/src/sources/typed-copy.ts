import {
  formatValue,
  isDatetime,
  isNumeric,
  typeName,
  typeSql,
  type DataType,
  type MapValue,
  type Schema,
  type Value,
} from '@gemline/expr';
import { outputSchema, type SourceColumn, type SourceConfig } from '@gemline/gems';
import { cellReader } from '../columns';
import type { OpenSource } from './open-source';
import { SourceError } from './errors';
import { TypedReader } from './typed-reader';

/** As many as the default sample reads, so that the copy has the types that were previewed. */
const BATCH_ROWS = 100_001;
const LINES_AT_ONCE = 1000;

/** Whether a value of the type comes back from JSON as it was. */
function survivesJson(type: DataType): boolean {
  if (type.kind === 'array') return survivesJson(type.element);
  if (type.kind === 'map') return type.key.kind === 'string' && survivesJson(type.value);
  if (type.kind === 'struct') return type.fields.every((field) => survivesJson(field.type));
  return type.kind === 'string' || type.kind === 'boolean' || isNumeric(type) || isDatetime(type);
}

function objectJson(fields: Schema, values: readonly Value[]): string {
  return `{${fields.map(({ name, type }, index) => `${JSON.stringify(name)}:${valueJson(values[index], type)}`).join(',')}}`;
}

function valueJson(value: Value, type: DataType): string {
  if (value === null) return 'null';
  if (type.kind === 'array') return `[${(value as Value[]).map((item) => valueJson(item, type.element)).join(',')}]`;
  if (type.kind === 'struct') return objectJson(type.fields, value as Value[]);
  if (type.kind === 'map') {
    const { keys, values } = value as MapValue;
    const fields = keys.map((key) => ({ name: key as string, type: type.value }));
    return objectJson(fields, values);
  }
  const text = formatValue(value, type, 'UTC') as string;
  if (isDatetime(type)) return `"${text.replace(' ', 'T')}${type.kind === 'timestamp' ? 'Z' : ''}"`;
  return type.kind === 'string' ? JSON.stringify(text) : text;
}

export interface TypedCopy {
  readonly schema: SourceColumn[];
  readonly lines: AsyncIterable<string>;
}

/** All rows as the gem gives them, partition columns included, as JSON Lines with the schema that reads them. */
export async function typedCopy({ format, request, reader }: OpenSource, config: SourceConfig): Promise<TypedCopy> {
  const { log } = request;
  const first = await reader.next(BATCH_ROWS);
  const typed = new TypedReader(request, reader, format, config.schema ?? [], first);
  const schema = outputSchema(typed.reading);
  const refuse = (obstacle: string): never => {
    const cause = log.copyReason ? ` Spark cannot read the original, because ${log.copyReason}.` : '';
    throw new SourceError('unreadable-file', `${obstacle}${cause}`);
  };
  if (config.samplePath)
    refuse('A copy of the sample would not help the job, which reads other files. Write those again.');
  const odd = schema.find(({ type }) => !survivesJson(type));
  if (odd)
    refuse(
      `A clean copy cannot hold ${odd.name}, of type ${typeName(odd.type)}. Leave it out, or write the file again.`,
    );

  async function* lines(): AsyncGenerator<string> {
    for (let batch = first; ; batch = await reader.next(BATCH_ROWS)) {
      const kept = typed.convert(batch).converted.filter((_, index) => !typed.reading.columns[index].skip);
      const cells = kept.map((column) => cellReader(column));
      const line = (row: number): string =>
        `${objectJson(
          schema,
          cells.map((cell) => cell(row)),
        )}\n`;
      for (let start = 0; start < batch.rowCount; start += LINES_AT_ONCE) {
        const length = Math.min(LINES_AT_ONCE, batch.rowCount - start);
        yield Array.from({ length }, (_, offset) => line(start + offset)).join('');
      }
      if (batch.rowCount < BATCH_ROWS) break;
    }
    // A value that did not fit its type has become null, which the copy must not keep in silence.
    reader.finish();
    typed.finish();
    const error = log.issues.find((issue) => issue.severity === 'error');
    if (error) throw new SourceError(error.code, error.message);
  }
  return { schema: schema.map(({ name, type }) => ({ name, type: typeSql(type) })), lines: lines() };
}
