import type { Plan } from '@gemline/gems';
import { columnNamed, tableFromRows, type Table } from '../columns';
import { assert, distinct, filter, limit, sample, sort } from './choose-rows';
import { generate, unpivot } from './expand-rows';
import { join } from './join/join';
import { UnsupportedError } from '@gemline/expr';
import { subtotals } from './subtotals';
import { aggregateOrPivot } from './pivot';
import { extend, project } from './project';
import { setOperation } from './set-operation';
import type { Step } from './step/step';

/** An operation that computes its table, as opposed to being handed it. */
export type ComputedPlan = Exclude<Plan, { kind: 'input' | 'scan' | 'script' }>;

/** Throws `StepFailure`, `LimitError`, or `UnsupportedError` when not even the rows can be known. */
export function runOperation(plan: ComputedPlan, inputs: readonly Table[], step: Step): Table | Promise<Table> {
  const [input] = inputs;
  switch (plan.kind) {
    case 'values':
      return tableFromRows(plan.schema, plan.rows);
    case 'project':
      return project(plan, input, step);
    case 'extend':
      return extend(plan, input, step);
    case 'drop':
      return { ...input, schema: plan.schema, columns: plan.schema.map(({ name }) => columnNamed(input, name)) };
    case 'rename':
      return { ...input, schema: plan.schema };
    case 'filter':
      return filter(plan, input, step);
    case 'assert':
      return assert(plan, input, step);
    case 'sort':
      return sort(plan, input, step);
    case 'limit':
      return limit(plan, input);
    case 'aggregate':
      return plan.subtotals ? subtotals(plan, plan.subtotals.sets, input, step) : aggregateOrPivot(plan, input, step);
    case 'distinct':
      return distinct(plan, input);
    case 'join':
      return join(plan, input, inputs[1], step);
    case 'setOperation':
      return setOperation(plan, inputs, step);
    case 'generate':
      return generate(plan, input, step);
    case 'unpivot':
      return unpivot(plan, input, step);
    case 'sample':
      return sample(plan, input);
    case 'sql':
      if (!plan.translation) throw new UnsupportedError('Only Spark can run this query.');
      return { ...input, schema: plan.schema };
    case 'repartition':
    case 'write':
      return input;
  }
}
