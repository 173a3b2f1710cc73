import { descendantsOf, effectiveFrame, findFunction, toSql, type WindowExpr } from '@gemline/expr';
import { mainName } from '@gemline/expr/internal';
import { findOutput, type Plan } from '@gemline/gems';
import { aggregateInput } from '../aggregates/aggregate-input';
import { ResultCache } from '../cache/result-cache';
import { formatCells, NO_ROW, type Table } from '../columns';
import type { ComputeContext } from '../compute/compute-scalar';
import type { Preview } from '../session/preview';
import { runWindow } from '../windows/run-window';
import { positionsOf, type PositionRange } from '../windows/window-layout';
import { explainCell, type CellFacts } from './explain-cell';
import type { CellInspection, WindowInspection } from './window-inspection';

interface Definition {
  readonly windows: readonly WindowExpr[];
  /** What they read. It has the output's rows, in the output's order. */
  readonly input: Plan;
}

function findDefinition(plan: Plan, name: string): Definition | undefined {
  if (plan.kind === 'rename') return findDefinition(plan.input, name === plan.to ? plan.from : name);
  if (plan.kind === 'drop') return findDefinition(plan.input, name);
  if (plan.kind !== 'extend' && plan.kind !== 'project') return undefined;
  const expr = plan.columns.find((column) => column.name === name)?.expr;
  if (!expr || expr.kind === 'column') return findDefinition(plan.input, expr?.name ?? name);
  const windows = descendantsOf(expr).filter((node) => node.kind === 'window');
  return windows.length > 0 ? { windows, input: plan.input } : undefined;
}

function definitionsOf({ analysis, results }: Preview, ref: string): Map<string, Definition> {
  const [plan, table] = [findOutput(analysis, ref)?.output.plan, results.get(ref)?.table];
  const definitions = new Map<string, Definition>();
  table?.schema.forEach(({ name }, index) => {
    const definition = plan && table.columns[index].storage !== 'unavailable' && findDefinition(plan, name);
    if (definition) definitions.set(name, definition);
  });
  return definitions;
}

/** The run that holds a position, by bisection. */
function runAround(starts: Int32Array, position: number): PositionRange {
  let [low, high] = [0, starts.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle;
  }
  return { start: starts[low], end: starts[high] };
}

function argumentReader(
  { call }: WindowExpr,
  table: Table,
  order: Int32Array,
  context: ComputeContext,
): CellFacts['argumentAt'] {
  if (findFunction(call.name)?.kind !== 'aggregate' || call.args.length === 0) return undefined;
  const { args, counted } = aggregateInput(call, table, context);
  const format = formatCells(args[0], context.environment.timeZone);
  return (position) => (counted && !counted[order[position]] ? undefined : (format(order[position]) ?? 'null'));
}

function inspect(window: WindowExpr, table: Table, context: ComputeContext): WindowInspection {
  const { call, spec } = window;
  const { timeZone } = context.environment;
  const { keys, layout, frames, picks, column } = runWindow(window, table, context);
  const { order, partitionStarts, peerStarts } = layout;
  const [name, label, format] = [mainName(call), toSql(call, timeZone), formatCells(column, timeZone)];
  const argumentAt = picks ? undefined : argumentReader(window, table, order, context);

  const cell = (row: number): CellInspection => {
    const position = positionsOf(layout, context)[row];
    const [partition, peers] = [runAround(partitionStarts, position), runAround(peerStarts, position)];
    const picked = picks && picks[position] !== NO_ROW ? picks[position] : undefined;
    const frameOf = (): PositionRange => {
      if (frames) return { start: frames.starts[position], end: frames.ends[position] };
      if (picks) return picked === undefined ? { start: position, end: position } : { start: picked, end: picked + 1 };
      return { start: partition.start, end: name === 'cume_dist' ? peers.end : position + 1 };
    };
    const place = { position, partition, peers, frame: frameOf(), picked };
    const facts = {
      ...place,
      name,
      label,
      result: format(row) ?? 'null',
      picks: picks !== undefined,
      ignoreNulls: call.ignoreNulls,
      argumentAt,
    };
    return { ...place, explanation: explainCell(facts) };
  };
  const orderKeys = keys.orderBy.map((key) => key.column);
  return {
    window,
    label,
    frame: effectiveFrame(spec),
    order,
    partitionStarts,
    partitionKeys: keys.partitionBy,
    orderKeys,
    cell,
  };
}

/** The columns of an output that its gem computed over a window. */
export function windowColumns(preview: Preview, ref: string): string[] {
  return [...definitionsOf(preview, ref).keys()];
}

/** Runs a column's window calls again, by the code that previewed them, and keeps their frames. */
export function inspectWindows(preview: Preview, ref: string, columnName: string): WindowInspection[] {
  const definition = definitionsOf(preview, ref).get(columnName);
  const table = definition && preview.steps.get(definition.input);
  const context = { environment: preview.environment, cache: new ResultCache() };
  return table ? definition.windows.map((window) => inspect(window, table, context)) : [];
}
