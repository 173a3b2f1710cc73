import { descendantsOf, formatValue, UnsupportedError, type Expr } from '@gemline/expr';
import { planExpressions, planInputs, type AnalyzedGem, type Plan } from '@gemline/gems';
import { columnValues, take, type Table } from '../columns';
import { RowError } from '../errors/row-error';
import { evaluate } from '../evaluate/evaluate';
import type { Environment } from '../kernels/define/kernel';

const ROWS_SEARCHED = 2000;
const GROUPS = 2;
const ROWS_PER_GROUP = 3;
const ROWS_WITHOUT_KEYS = 5;

/** The sides of a join's equalities that read one port alone. */
function joinKeys(condition: Expr, port: number): Expr[] {
  const readsOnlyPort = (expr: Expr): boolean =>
    expr.kind !== 'literal' &&
    descendantsOf(expr).every((node) => node.kind !== 'column' || node.side === (port === 0 ? 'left' : 'right'));
  return descendantsOf(condition).flatMap((node) =>
    node.kind === 'call' && node.name === '=' ? node.args.filter(readsOnlyPort) : [],
  );
}

/** What the operation that reads the gem's input tells rows apart by. */
function keysOf(plan: Plan, port: number): readonly Expr[] {
  if (plan.kind === 'join') return plan.condition ? joinKeys(plan.condition.expr, port) : [];
  const [input] = planInputs(plan);
  if (!input) return [];
  if (input.kind !== 'input') return keysOf(input, port);
  if (plan.kind === 'filter') return [plan.condition.expr];
  if (plan.kind === 'aggregate') return plan.groupBy.map(({ expr }) => expr);
  const nodes = planExpressions(plan).flatMap((expr) => descendantsOf(expr));
  return nodes.find((node) => node.kind === 'window')?.spec.partitionBy ?? [];
}

function firstRows(table: Table, count: number): number[] {
  return Array.from({ length: Math.min(count, table.rowCount) }, (_, row) => row);
}

/** The rows of each value of the keys, or undefined when there are none to go by. */
function groupsOf(table: Table, keys: readonly Expr[], environment: Environment): Map<string, number[]> | undefined {
  if (keys.length === 0) return undefined;
  const rows = firstRows(table, ROWS_SEARCHED);
  const searched = take(table, Int32Array.from(rows));
  try {
    const values = keys.map((key) => columnValues(evaluate(key, searched, { environment })));
    const groups = new Map<string, number[]>();
    for (const row of rows) {
      const text = JSON.stringify(
        keys.map(({ type }, index) => formatValue(values[index][row], type, environment.timeZone)),
      );
      groups.set(text, [...(groups.get(text) ?? []), row].slice(0, ROWS_PER_GROUP));
    }
    return groups;
  } catch (error) {
    if (error instanceof UnsupportedError || error instanceof RowError) return undefined;
    throw error;
  }
}

/**
 * For each input, a few rows that show what the gem does: some that share a partition, a group or a join key, or that
 * fall on both sides of a filter. The first rows of a file seldom do.
 */
export function exampleRows(gem: AnalyzedGem, inputs: readonly Table[], environment: Environment): number[][] {
  const groups = inputs.map((table, port) => groupsOf(table, keysOf(gem.outputs[0].plan, port), environment));
  const size = (key: string): number => Math.min(...groups.map((ofPort) => ofPort?.get(key)?.length ?? 0));
  const chosen = [...(groups[0]?.keys() ?? [])].sort((a, b) => size(b) - size(a)).slice(0, GROUPS);
  return inputs.map((table, port) => {
    const rows = chosen.flatMap((key) => groups[port]?.get(key) ?? []).sort((a, b) => a - b);
    return rows.length > 0 ? rows : firstRows(table, ROWS_WITHOUT_KEYS);
  });
}
