import { findField, type DataType, type Schema } from '@gemline/expr';
import type { SetOperationPlan } from '@gemline/gems';
import { keyword, method, type Code } from '../syntax/code';
import type { OperationContext } from './operation-context';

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
