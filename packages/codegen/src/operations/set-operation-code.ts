import type { SetOperationPlan } from '@gemline/gems';
import { keyword, method, type Code } from '../syntax/code';
import type { OperationContext } from './operation-context';

export function setOperationCode(
  { operation, inputs, byName, schema }: SetOperationPlan,
  context: OperationContext,
): Code {
  const { dialect } = context.job;
  // `except` is a keyword in Python.
  const byPosition = operation === 'except' && dialect.language === 'python' ? 'subtract' : operation;
  const name = byName ? 'unionByName' : byPosition;
  const lacksColumns = byName && inputs.some((input) => input.schema.length < schema.length);
  const options = lacksColumns ? [keyword('allowMissingColumns', dialect.boolean(true))] : [];
  return inputs.map((input) => context.frame(input)).reduce((all, next) => method(all, name, next, ...options));
}
