import type { RepartitionPlan } from '@gemline/gems';
import { columnCode } from '../expressions/column-code';
import { keyCodes, notAPosition } from '../expressions/key-code';
import { atom, method, type Code } from '../syntax/code';
import type { OperationContext } from './operation-context';

export function repartitionCode(plan: RepartitionPlan, context: OperationContext): Code {
  const name = { hash: 'repartition', range: 'repartitionByRange', coalesce: 'coalesce' }[plan.method];
  const keys = plan.keys.map(notAPosition);
  const columns =
    context.job.dialect.language === 'python' ? keyCodes(keys, context) : keys.map((key) => columnCode(key, context));
  return method(context.frame(plan.input), name, ...(plan.count === undefined ? [] : [atom(plan.count)]), ...columns);
}
