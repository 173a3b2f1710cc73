import { buildCall, isNumeric, mapChildren, type Expr } from '@gemline/expr';
import type { AggregatePlan } from '@gemline/gems';
import { mainName } from '../aggregates/registry';
import type { Column, Table } from '../columns/column';
import { rowsOfMask, truthOf } from '../columns/masks';
import { NO_ROW, takeColumn } from '../columns/take';
import { firstRows } from '../keys/group-rows';
import { aggregate, groupBy, summarize } from './aggregate';
import { requiredColumn, type Step } from './step';

type Pivot = NonNullable<AggregatePlan['pivot']>;

const PIVOT_PATH = ['pivot', 'column'];

/** Spark hides the other rows behind nulls, so it makes `first` and `last` ignore nulls. */
function onlyOver(match: Expr, expr: Expr, timeZone: string): Expr {
  if (expr.kind !== 'aggregate') return mapChildren(expr, (child) => onlyOver(match, child, timeZone));
  const filter = expr.filter ? buildCall('and', [match, expr.filter], timeZone) : match;
  return { ...expr, filter, ignoreNulls: expr.ignoreNulls || ['first', 'last'].includes(mainName(expr)) };
}

/** Aggregates each pair of group and value, then spreads the pairs out. A pair without rows is null, even for a count. */
async function spreadPairs(
  plan: AggregatePlan,
  { column }: Pivot,
  matches: readonly Expr[],
  input: Table,
  step: Step,
): Promise<Table> {
  const groups = groupBy(plan.groupBy, input, step);
  const pairs = groupBy([...plan.groupBy, { name: 'the pivot column', expr: column, path: PIVOT_PATH }], input, step);
  const summaries = plan.aggregates.map((output) => summarize(output, input, pairs, step));
  const pairRows = firstRows(pairs);
  const columns: Column[] = [...groups.groupKeys];
  for (const expr of matches) {
    await step.pause();
    const pairOfGroup = new Int32Array(groups.count).fill(NO_ROW);
    const isMatch = truthOf(takeColumn(requiredColumn({ expr, path: PIVOT_PATH }, input, step), pairRows));
    for (const pair of rowsOfMask(isMatch)) pairOfGroup[groups.ids[pairRows[pair]]] = pair;
    columns.push(...summaries.map((summary) => takeColumn(summary, pairOfGroup)));
  }
  return { schema: plan.schema, columns, rowCount: groups.count };
}

/** Spark has two plans for a pivot, and takes the first when every aggregate is a number or a boolean. */
export function pivot(plan: AggregatePlan, pivoting: Pivot, input: Table, step: Step): Promise<Table> {
  const { timeZone } = step.environment;
  const matches = pivoting.values.map((value) => buildCall('<=>', [pivoting.column, value], timeZone));
  if (plan.aggregates.every(({ expr: { type } }) => isNumeric(type) || type.kind === 'boolean')) {
    return spreadPairs(plan, pivoting, matches, input, step);
  }
  const aggregates = matches.flatMap((match) =>
    plan.aggregates.map((output) => ({ ...output, expr: onlyOver(match, output.expr, timeZone) })),
  );
  return aggregate({ ...plan, aggregates }, input, step);
}
