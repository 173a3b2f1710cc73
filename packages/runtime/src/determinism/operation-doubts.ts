import { descendantsOf, findField } from '@gemline/expr';
import {
  sameName,
  type AggregatePlan,
  type ExtendPlan,
  type GeneratePlan,
  type Plan,
  type ProjectPlan,
  type SetOperationPlan,
} from '@gemline/gems';
import type { ComputeContext } from '../compute/compute-scalar';
import { expandPivot } from '../operations/pivot';
import { afterMoving, doubtAbout, doubtByName, rowsChosenBy, type Doubts, type Known } from './doubts';
import { gravest, wholly } from './expression-doubt';
import { distinctDoubts, filterDoubts, limitDoubts, sortDoubts } from './row-choice-doubts';

function projectionDoubts(plan: ProjectPlan | ExtendPlan, input: Known, context: ComputeContext): Doubts {
  const columns = plan.schema.map(({ name }) => {
    const output = plan.columns.find((column) => sameName(column.name, name));
    return output ? doubtAbout(output.expr, [input], context) : doubtByName(input, name);
  });
  const shuffles = plan.columns.some(({ expr }) => descendantsOf(expr).some(({ kind }) => kind === 'window'));
  return { rows: input.rows, columns, sortRanks: shuffles ? undefined : input.sortRanks };
}

function aggregateDoubts({ groupBy, aggregates, pivot }: AggregatePlan, input: Known, context: ComputeContext): Doubts {
  const keys = groupBy.map(({ expr }) => expr);
  const rows = rowsChosenBy([input.rows, ...keys.map((key) => doubtAbout(key, [input], context))]);
  const values = aggregates.map(({ expr }) =>
    doubtAbout(expr, [input], context, pivot ? [...keys, pivot.column] : keys),
  );
  return {
    rows: rows && { ...rows, sameCount: keys.length === 0 },
    columns: [...keys.map(() => undefined), ...(pivot ? pivot.values.flatMap(() => values) : values)],
  };
}

function setOperationDoubts({ operation, byName, schema }: SetOperationPlan, inputs: readonly Known[]): Doubts {
  const columns = schema.map(({ name }, index) =>
    gravest(
      inputs.map((input) =>
        byName ? doubtByName(input, findField(input.table.schema, name)?.name ?? name) : input.columns[index],
      ),
    ),
  );
  const rows = rowsChosenBy([...inputs.map((input) => input.rows), ...(operation === 'union' ? [] : columns)]);
  return {
    columns,
    rows: rows && {
      ...rows,
      sameCount: operation === 'union' && inputs.every((input) => input.rows?.sameCount ?? true),
    },
  };
}

/** Exploding an array whose order is open leaves only the position open. */
function generateDoubts({ collection, names, position }: GeneratePlan, input: Known, context: ComputeContext): Doubts {
  const doubt = doubtAbout(collection.expr, [input], context);
  return {
    rows: rowsChosenBy([input.rows, doubt?.elementOrderOnly ? undefined : doubt]),
    columns: [
      ...afterMoving(input.columns),
      ...names.map((_, index) => (position && index === 0 ? wholly(doubt) : undefined)),
    ],
  };
}

/** What is open about an operation's result, from what is open about its inputs. */
export function operationDoubts(plan: Plan, inputs: readonly Known[], context: ComputeContext): Doubts {
  const [input] = inputs;
  switch (plan.kind) {
    case 'values':
    case 'scan':
    case 'script':
      return { columns: [] };
    case 'input':
    case 'rename':
    case 'assert':
    case 'write':
      return input;
    case 'repartition':
      return { ...input, sortRanks: undefined };
    case 'drop':
      return { ...input, columns: plan.schema.map(({ name }) => doubtByName(input, name)) };
    case 'project':
    case 'extend':
      return projectionDoubts(plan, input, context);
    case 'filter':
      return filterDoubts(plan, input, context);
    case 'sort':
      return sortDoubts(plan, input, context);
    case 'limit':
      return limitDoubts(plan, input);
    case 'distinct':
      return distinctDoubts(plan, input);
    case 'aggregate':
      return aggregateDoubts(expandPivot(plan, context.environment.timeZone), input, context);
    case 'setOperation':
      return setOperationDoubts(plan, inputs);
    case 'generate':
      return generateDoubts(plan, input, context);
    case 'join':
      return {
        rows: rowsChosenBy([
          ...inputs.map(({ rows }) => rows),
          plan.condition && doubtAbout(plan.condition.expr, inputs, context),
        ]),
        columns: afterMoving(plan.columns.map(({ expr }) => doubtAbout(expr, inputs, context))),
      };
    case 'unpivot': {
      const [ids, values] = [plan.ids, plan.values].map((names) => names.map((name) => doubtByName(input, name)));
      return { rows: input.rows, columns: [...afterMoving(ids), undefined, gravest(values)] };
    }
    case 'sample':
      if (plan.fraction === 0) return { columns: [] };
      return plan.fraction === 1
        ? input
        : { rows: { cause: 'randomness', sameCount: false }, columns: afterMoving(input.columns) };
  }
}
