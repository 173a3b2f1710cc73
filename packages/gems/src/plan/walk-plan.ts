import type { Expr } from '@gemline/expr';
import type { Plan } from './plan';

/** The nodes that a node reads. */
export function planInputs(plan: Plan): readonly Plan[] {
  if (plan.kind === 'join') return [plan.left, plan.right];
  if (plan.kind === 'setOperation') return plan.inputs;
  if (plan.kind === 'sql') return plan.translation ? [plan.translation] : [];
  return 'input' in plan ? [plan.input] : [];
}

/** The expressions of one node. */
export function planExpressions(plan: Plan): readonly Expr[] {
  switch (plan.kind) {
    case 'project':
    case 'extend':
      return plan.columns.map(({ expr }) => expr);
    case 'filter':
      return [plan.condition.expr];
    case 'assert':
      return [plan.violation.expr];
    case 'sort':
      return plan.keys.map(({ expr }) => expr);
    case 'aggregate':
      return [
        ...[...plan.groupBy, ...plan.aggregates].map(({ expr }) => expr),
        ...(plan.pivot ? [plan.pivot.column, ...plan.pivot.values] : []),
      ];
    case 'join':
      return [...(plan.condition ? [plan.condition] : []), ...plan.columns].map(({ expr }) => expr);
    case 'generate':
      return [plan.collection.expr];
    case 'repartition':
      return plan.keys;
    case 'input':
    case 'values':
    case 'scan':
    case 'drop':
    case 'rename':
    case 'limit':
    case 'distinct':
    case 'setOperation':
    case 'unpivot':
    case 'sample':
    case 'script':
    case 'sql':
    case 'write':
      return [];
  }
}
