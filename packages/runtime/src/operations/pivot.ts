import { isNumeric, mapChildren, onlyWhen, type Expr } from '@gemline/expr';
import { buildCall, mainName, type Semantics } from '@gemline/expr/internal';
import type { AggregatePlan } from '@gemline/gems';
import { NO_ROW, rowsOfMask, takeColumn, truthOf, type Column, type Table } from '../columns';
import { firstRows } from '../keys';
import { aggregate, groupBy, summarize } from './aggregate';
import { requiredColumn, type Step } from './step/step';

type Pivot = NonNullable<AggregatePlan['pivot']>;

const PIVOT_PATH = ['pivot', 'column'];

/** Spark hides the other rows behind nulls, and makes `first` and `last` ignore nulls, but not `any_value`. */
function onlyOver(match: Expr, expr: Expr, semantics: Semantics): Expr {
  if (expr.kind !== 'aggregate') return mapChildren(expr, (child) => onlyOver(match, child, semantics));
  if (mainName(expr) === 'any_value') return { ...expr, args: expr.args.map((arg) => onlyWhen(match, arg)) };
  const filter = expr.filter ? buildCall('and', [match, expr.filter], semantics) : match;
  return { ...expr, filter, ignoreNulls: expr.ignoreNulls || ['first', 'last'].includes(mainName(expr)) };
}

/** Aggregates each pair of group and value, then spreads the pairs out. A pair without rows is null, even for a count. */
async function spreadPairs(plan: AggregatePlan, pivot: Pivot, input: Table, step: Step): Promise<Table> {
  const groups = groupBy(plan.groupBy, input, step);
  const pairs = groupBy(
    [...plan.groupBy, { name: 'the pivot column', expr: pivot.column, path: PIVOT_PATH }],
    input,
    step,
  );
  const summaries = plan.aggregates.map((output) => summarize(output, input, pairs, step));
  const pairRows = firstRows(pairs);
  const columns: Column[] = [...groups.groupKeys];
  for (const expr of matchesOf(pivot, step.environment)) {
    await step.pause();
    const pairOfGroup = new Int32Array(groups.count).fill(NO_ROW);
    const isMatch = truthOf(takeColumn(requiredColumn({ expr, path: PIVOT_PATH }, input, step), pairRows));
    for (const pair of rowsOfMask(isMatch)) pairOfGroup[groups.ids[pairRows[pair]]] = pair;
    columns.push(...summaries.map((summary) => takeColumn(summary, pairOfGroup)));
  }
  return { schema: plan.schema, columns, rowCount: groups.count };
}

function matchesOf({ column, values }: Pivot, semantics: Semantics): Expr[] {
  return values.map((value) => buildCall('<=>', [column, value], semantics));
}

/**
 * Spark has two plans for a pivot. Unless every aggregate is a number or a boolean, it repeats the aggregates for each
 * value, which this gives as an aggregation without a pivot. Any other plan comes back as it is.
 */
export function expandPivot(plan: AggregatePlan, semantics: Semantics): AggregatePlan {
  if (!plan.pivot || plan.aggregates.every(({ expr: { type } }) => isNumeric(type) || type.kind === 'boolean'))
    return plan;
  const aggregates = matchesOf(plan.pivot, semantics).flatMap((match) =>
    plan.aggregates.map((output) => ({ ...output, expr: onlyOver(match, output.expr, semantics) })),
  );
  return { ...plan, aggregates, pivot: undefined };
}

export function aggregateOrPivot(given: AggregatePlan, input: Table, step: Step): Promise<Table> {
  const plan = expandPivot(given, step.environment);
  return plan.pivot ? spreadPairs(plan, plan.pivot, input, step) : aggregate(plan, input, step);
}
