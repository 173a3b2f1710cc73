import { findField, type DataType, type Schema } from '@gemline/expr';
import type { GeneratePlan, SetOperationPlan, UnpivotPlan } from '@gemline/gems';
import { columnOrNameCode } from '../expressions/column-code';
import { columnPath } from '../expressions/expression-context';
import { atom, call, keyword, list, method, type Code } from '../syntax';
import type { OperationContext } from './operation-context';

export function generateCode(
  { input, collection, names, outer, position }: GeneratePlan,
  context: OperationContext,
): Code {
  const { dialect } = context.job;
  const explode = dialect.sparkFunction(`${position ? 'pos' : ''}explode${outer ? '_outer' : ''}`);
  const generator = call(explode, columnOrNameCode(collection.expr, context));
  const aliases = names.map((name) => dialect.string(name));
  if (aliases.length === 1) return method(context.frame(input), 'withColumn', aliases[0], generator);
  const star = dialect.string('*');
  const selection =
    dialect.language === 'python'
      ? [star, method(generator, 'alias', ...aliases)]
      : [call(dialect.sparkFunction('col'), star), method(generator, 'as', list(aliases))];
  return method(context.frame(input), 'select', ...selection);
}

export function unpivotCode(
  { input, ids, values, nameColumn, valueColumn }: UnpivotPlan,
  context: OperationContext,
): Code {
  const { dialect } = context.job;
  const columns = (names: readonly string[]): Code => {
    const paths = names.map((name) => dialect.string(columnPath(name)));
    if (dialect.language === 'python') return list(paths);
    if (paths.length === 0) return atom('Array.empty[org.apache.spark.sql.Column]');
    return call(atom('Array'), ...paths.map((path) => call(dialect.sparkFunction('col'), path)));
  };
  return method(
    context.frame(input),
    'unpivot',
    columns(ids),
    columns(values),
    dialect.string(nameColumn),
    dialect.string(valueColumn),
  );
}

function lacksNestedField(given: DataType, wanted: DataType): boolean {
  if (given.kind === 'array' && wanted.kind === 'array') return lacksNestedField(given.element, wanted.element);
  return given.kind === 'struct' && wanted.kind === 'struct' && lacksField(given.fields, wanted.fields);
}

function lacksField(given: Schema, wanted: Schema): boolean {
  return wanted.some(({ name, type }) => {
    const field = findField(given, name);
    return !field || lacksNestedField(field.type, type);
  });
}

export function setOperationCode(
  { operation, inputs, byName, schema }: SetOperationPlan,
  context: OperationContext,
): Code {
  const { dialect } = context.job;
  // `except` is a keyword in Python.
  const byPosition = operation === 'except' && dialect.language === 'python' ? 'subtract' : operation;
  const name = byName ? 'unionByName' : byPosition;
  const lacksColumns = byName && inputs.some((input) => lacksField(input.schema, schema));
  const options = lacksColumns ? [keyword('allowMissingColumns', dialect.boolean(true))] : [];
  return inputs.map((input) => context.frame(input)).reduce((all, next) => method(all, name, next, ...options));
}
