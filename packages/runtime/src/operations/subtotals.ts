import { isGroupingCall, mapChildren, type Expr } from '@gemline/expr/internal';
import { fieldOf, type AggregatePlan } from '@gemline/gems/internal';
import { concatColumns, tableFromRows, type Table } from '../columns';
import { aggregate } from './aggregate';
import type { Step } from './step/step';

/** An output for the rows of one set, where the other keys are null. Inside an aggregate they keep their values. */
function forSet(expr: Expr, set: readonly string[]): Expr {
  const isLeftOut = (key: Expr): boolean => key.kind === 'column' && !set.includes(key.name);
  if (isGroupingCall(expr)) {
    const bits = expr.args.reduce((all, key) => all * 2n + BigInt(isLeftOut(key)), 0n);
    return { kind: 'literal', type: expr.type, value: expr.name === 'grouping' ? Number(bits) : bits };
  }
  if (isLeftOut(expr)) return { kind: 'literal', type: expr.type, value: null };
  return expr.kind === 'aggregate' ? expr : mapChildren(expr, (child) => forSet(child, set));
}

/** The groups of each set in turn. As in Spark, no rows give no groups, not even a grand total. */
export async function subtotals(
  plan: AggregatePlan,
  sets: readonly (readonly string[])[],
  input: Table,
  step: Step,
): Promise<Table> {
  if (input.rowCount === 0) return tableFromRows(plan.schema, []);
  const parts: Table[] = [];
  for (const set of sets) {
    const groupBy = plan.groupBy.filter(({ name }) => set.includes(name));
    const aggregates = [...plan.groupBy, ...plan.aggregates].map((output) => ({
      ...output,
      expr: forSet(output.expr, set),
    }));
    const part = await aggregate(
      { ...plan, groupBy, aggregates, schema: [...groupBy, ...aggregates].map(fieldOf) },
      input,
      step,
    );
    parts.push({ ...part, columns: part.columns.slice(groupBy.length) });
  }
  const rowCount = parts.reduce((count, part) => count + part.rowCount, 0);
  const columns = plan.schema.map(({ type }, index) => {
    const pieces = parts.map((part) => part.columns[index]);
    const unavailable = pieces.find(({ storage }) => storage === 'unavailable');
    return unavailable ? { ...unavailable, length: rowCount } : concatColumns(type, pieces);
  });
  return { schema: plan.schema, columns, rowCount };
}
