import type { ReadSpec, WriteSpec } from '@gemline/gems';
import { columnPath, schemaCode } from '../expressions/expression-context';
import { runtimeTextCode } from '../expressions/parameter-code';
import { databaseReadCode, databaseWriteCode } from '../helpers/databases';
import { helperCall } from '../helpers/safe-writes';
import { atom, call, evaluate, member, method, type Code, type Dialect, type Statement } from '../syntax';
import type { OperationContext } from './operation-context';

/** The reader and the writer have a method for each of these. */
const FILE_FORMATS = ['csv', 'json', 'orc', 'parquet', 'text'];

export function settingStatement(setting: readonly [name: string, value: string], dialect: Dialect): Statement {
  return evaluate(method(member(atom('spark'), 'conf'), 'set', ...setting.map((text) => dialect.string(text))));
}

function withOptions(start: Code, { options }: ReadSpec | WriteSpec, { job }: OperationContext): Code {
  return Object.entries(options).reduce(
    (chain, [name, value]) => method(chain, 'option', job.dialect.string(name), runtimeTextCode(value, job)),
    start,
  );
}

/** The calls that end a read or a write: its format, options and location. */
function finish(start: Code, spec: ReadSpec | WriteSpec, isRead: boolean, context: OperationContext): Code {
  const { job } = context;
  const { format, location } = spec;
  const hasOwnMethod = location.kind === 'path' && FILE_FORMATS.includes(format);
  const needsFormat = !hasOwnMethod && format !== 'table' && !(isRead && location.kind === 'table');
  const configured = withOptions(
    needsFormat ? method(start, 'format', job.dialect.string(format)) : start,
    spec,
    context,
  );
  if (location.kind === 'table')
    return method(configured, isRead ? 'table' : 'saveAsTable', runtimeTextCode(location.name, job));
  const path = location.kind === 'path' ? [runtimeTextCode(location.path, job)] : [];
  return method(configured, hasOwnMethod ? format : isRead ? 'load' : 'save', ...path);
}

export function readCode(spec: ReadSpec, context: OperationContext): Code {
  if (spec.format === 'jdbc') return databaseReadCode(spec, context.job);
  for (const setting of Object.entries(spec.settings ?? {}))
    context.add(settingStatement(setting, context.job.dialect));
  const reader = member(atom('spark'), 'read');
  const schema = spec.schema && context.bind('schema', schemaCode(spec.schema, context.job.dialect));
  return finish(schema ? method(reader, 'schema', schema) : reader, spec, true, context);
}

export function writeCode(frame: Code, spec: WriteSpec, context: OperationContext): Code {
  const { dialect } = context.job;
  const rows = (spec.asText ?? []).reduce((chain, name) => {
    const column = call(dialect.sparkFunction('col'), dialect.string(columnPath(name)));
    return method(chain, 'withColumn', dialect.string(name), method(column, 'cast', dialect.string('string')));
  }, frame);
  if (spec.format === 'jdbc') return databaseWriteCode(rows, spec, context.job);
  const writer = method(member(rows, 'write'), 'mode', dialect.string(spec.mode));
  const columns = spec.partitionBy.map((name) => dialect.string(name));
  const partitioned = columns.length > 0 ? method(writer, 'partitionBy', ...columns) : writer;
  if (!spec.insert || spec.location.kind !== 'table') return finish(partitioned, spec, false, context);
  const name = runtimeTextCode(spec.location.name, context.job);
  const configured = context.bind('writer', withOptions(partitioned, spec, context));
  return helperCall('write_table', dialect, rows, name, dialect.string(spec.insert), configured);
}
