import type { AssertPlan } from '@gemline/gems';
import { conditionCode } from '../expressions/column-code';
import { method, type Code } from '../syntax/code';
import type { OperationContext } from './operation-context';

/** Checks at once, so that no Target below has written anything when the job stops. */
export function assertCode({ input, violation, message }: AssertPlan, context: OperationContext): Code {
  const { dialect } = context.job;
  const frame = context.frame(input);
  const checked = frame.kind === 'atom' ? frame : context.bind('checked', frame);
  const violations = context.bind('violations', method(checked, 'filter', conditionCode(violation.expr, context)));
  context.add({ kind: 'require', value: dialect.property(violations, 'isEmpty'), message: dialect.string(message) });
  return checked;
}
