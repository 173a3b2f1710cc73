import { childrenOf, exprKey, type AggregateExpr, type Expr } from '@gemline/expr';
import type { AggregatePlan, NamedExpr } from '@gemline/gems';
import { aggregateInput } from '../aggregates/aggregate-input';
import { runAggregate } from '../aggregates/registry';
import { GroupedRows } from '../aggregates/row-sets/grouped-rows';
import type { RowSets } from '../aggregates/row-sets/row-sets';
import { takeColumn, type Column, type Table } from '../columns';
import { evaluate } from '../evaluate/evaluate';
import { firstRows, groupRows, normalizeZeros, sortMaps, type Groups } from '../keys';
import { describeCells, describeRow } from './step/describe-row';
import { optionalColumn, placed, requiredColumn, type Step } from './step/step';

export interface Grouping extends Groups {
  readonly sets: RowSets;
  readonly keys: readonly NamedExpr[];
  /** The keys' values by input row, and by group. */
  readonly rowKeys: readonly Column[];
  readonly groupKeys: readonly Column[];
}

export function groupBy(keys: readonly NamedExpr[], input: Table, step: Step): Grouping {
  const rowKeys = keys.map((key) => requiredColumn(key, input, step));
  const groups = groupRows(rowKeys, input.rowCount);
  const rows = firstRows(groups);
  const groupKeys = rowKeys.map((column) => sortMaps(normalizeZeros(takeColumn(column, rows))));
  // Without keys there is one group, even of no rows.
  const all = { ids: groups.ids, count: keys.length === 0 ? 1 : groups.count };
  return { ...all, sets: new GroupedRows(all), keys, rowKeys, groupKeys };
}

function describeGroup({ keys, groupKeys }: Grouping, group: number, timeZone: string): string {
  const cells = keys.map(({ name }, index) => [name, groupKeys[index]] as const);
  return keys.length === 0 ? 'the group of all rows' : `the group with ${describeCells(cells, group, timeZone)}`;
}

/** Spark puts the sorted map in place of a key inside the aggregate calls too. */
function withSortedMapKeys(input: Table, { keys }: Grouping): Table {
  const isKey = (name: string): boolean => keys.some(({ expr }) => expr.kind === 'column' && expr.name === name);
  const columns = input.columns.map((column, index) => (isKey(input.schema[index].name) ? sortMaps(column) : column));
  return columns.every((column, index) => column === input.columns[index]) ? input : { ...input, columns };
}

/** One output, by group: its aggregate calls and the keys in it are computed first, and then the rest of it. */
export function summarize(output: NamedExpr, input: Table, grouping: Grouping, step: Step): Column {
  const { environment } = step;
  const inGroup = (group: number): string => describeGroup(grouping, group, environment.timeZone);
  const summarizeCall = (call: AggregateExpr): Column => {
    const inRow = (row: number): string => describeRow(call, input, row, environment.timeZone);
    const rows = placed(output.path, inRow, () =>
      aggregateInput(call, withSortedMapKeys(input, grouping), step, grouping.rowKeys),
    );
    return placed(output.path, inGroup, () => runAggregate(rows, grouping.sets).column);
  };
  const keyColumns = new Map(grouping.keys.map(({ expr }, index) => [exprKey(expr), grouping.groupKeys[index]]));
  const precomputed = new Map<Expr, Column>();
  const precompute = (expr: Expr): void => {
    const column = expr.kind === 'aggregate' ? summarizeCall(expr) : keyColumns.get(exprKey(expr));
    if (column) precomputed.set(expr, column);
    else childrenOf(expr).forEach(precompute);
  };
  return optionalColumn(output, [input], grouping.count, step, () => {
    precompute(output.expr);
    const groups = { schema: [], columns: [], rowCount: grouping.count };
    return placed(output.path, inGroup, () => evaluate(output.expr, groups, { environment, precomputed }));
  });
}

export async function aggregate(plan: AggregatePlan, input: Table, step: Step): Promise<Table> {
  const grouping = groupBy(plan.groupBy, input, step);
  const columns = [...grouping.groupKeys];
  for (const output of plan.aggregates) {
    await step.pause();
    columns.push(summarize(output, input, grouping, step));
  }
  return { schema: plan.schema, columns, rowCount: grouping.count };
}
