import { descendantsOf, findField, mapChildren, type Expr } from '@gemline/expr';
import { isGroupingCall } from '@gemline/expr/internal';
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
import { mostUndetermined, wholly } from './in-expressions';
import { inDistinct, inFilter, inLimit, inSort } from './in-row-choices';
import {
  afterMoving,
  columnNondeterminism,
  nondeterminismOf,
  rowsChosenBy,
  type Known,
  type Nondeterminism,
} from './nondeterminism';

function inProjection(plan: ProjectPlan | ExtendPlan, input: Known, context: ComputeContext): Nondeterminism {
  const columns = plan.schema.map(({ name }) => {
    const output = plan.columns.find((column) => sameName(column.name, name));
    return output ? nondeterminismOf(output.expr, [input], context) : columnNondeterminism(input, name);
  });
  const shuffles = plan.columns.some(({ expr }) => descendantsOf(expr).some(({ kind }) => kind === 'window'));
  return { rows: input.rows, columns, sortRanks: shuffles ? undefined : input.sortRanks };
}

function withoutGroupingCalls(expr: Expr): Expr {
  return isGroupingCall(expr)
    ? { kind: 'literal', type: expr.type, value: null }
    : mapChildren(expr, withoutGroupingCalls);
}

function inAggregate(
  { groupBy, aggregates, pivot, subtotals }: AggregatePlan,
  input: Known,
  context: ComputeContext,
): Nondeterminism {
  const keys = groupBy.map(({ expr }) => expr);
  const rows = rowsChosenBy([input.rows, ...keys.map((key) => nondeterminismOf(key, [input], context))]);
  // The coarsest groups leave the most open.
  const sharedKeys = keys.filter(
    (_, index) => subtotals?.sets.every((set) => set.includes(groupBy[index].name)) ?? true,
  );
  const values = aggregates.map(({ expr }) =>
    nondeterminismOf(withoutGroupingCalls(expr), [input], context, pivot ? [...keys, pivot.column] : sharedKeys),
  );
  return {
    rows: rows && { ...rows, sameCount: keys.length === 0 },
    columns: [...keys.map(() => undefined), ...(pivot ? pivot.values.flatMap(() => values) : values)],
  };
}

function inSetOperation({ operation, byName, schema }: SetOperationPlan, inputs: readonly Known[]): Nondeterminism {
  const columns = schema.map(({ name }, index) =>
    mostUndetermined(
      inputs.map((input) =>
        byName ? columnNondeterminism(input, findField(input.table.schema, name)?.name ?? name) : input.columns[index],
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
function inGenerate(
  { collection, names, position }: GeneratePlan,
  input: Known,
  context: ComputeContext,
): Nondeterminism {
  const finding = nondeterminismOf(collection.expr, [input], context);
  return {
    rows: rowsChosenBy([input.rows, finding?.elementOrderOnly ? undefined : finding]),
    columns: [
      ...afterMoving(input.columns),
      ...names.map((_, index) => (position && index === 0 ? wholly(finding) : undefined)),
    ],
  };
}

/** What is open about an operation's result, from what is open about its inputs. */
export function inOperation(plan: Plan, inputs: readonly Known[], context: ComputeContext): Nondeterminism {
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
    case 'sql':
      return input ?? { columns: [] };
    case 'repartition':
      return { ...input, sortRanks: undefined };
    case 'drop':
      return { ...input, columns: plan.schema.map(({ name }) => columnNondeterminism(input, name)) };
    case 'project':
    case 'extend':
      return inProjection(plan, input, context);
    case 'filter':
      return inFilter(plan, input, context);
    case 'sort':
      return inSort(plan, input, context);
    case 'limit':
      return inLimit(plan, input);
    case 'distinct':
      return inDistinct(plan, input);
    case 'aggregate':
      return inAggregate(expandPivot(plan, context.environment), input, context);
    case 'setOperation':
      return inSetOperation(plan, inputs);
    case 'generate':
      return inGenerate(plan, input, context);
    case 'join':
      return {
        rows: rowsChosenBy([
          ...inputs.map(({ rows }) => rows),
          plan.condition && nondeterminismOf(plan.condition.expr, inputs, context),
        ]),
        columns: afterMoving(plan.columns.map(({ expr }) => nondeterminismOf(expr, inputs, context))),
      };
    case 'unpivot': {
      const [ids, values] = [plan.ids, plan.values].map((names) =>
        names.map((name) => columnNondeterminism(input, name)),
      );
      return { rows: input.rows, columns: [...afterMoving(ids), undefined, mostUndetermined(values)] };
    }
    case 'sample':
      if (plan.fraction === 0) return { columns: [] };
      return plan.fraction === 1
        ? input
        : { rows: { cause: 'randomness', sameCount: false }, columns: afterMoving(input.columns) };
  }
}
