import { descendantsOf, toSql, type Expr } from '@gemline/expr';
import { formatCells, inspectWindows, type WindowInspection } from '@gemline/runtime';
import type { PartitionKey, WindowChoice, WindowSummary } from '../protocol/page';
import { Recent } from '../recent';
import type { Output } from './output';

/** A window call as the runtime computed it, with what the grid needs to find its way in it. */
export interface WindowView {
  readonly inspection: WindowInspection;
  readonly summary: WindowSummary;
  /** By row: the reverse of the inspection's `order`. */
  readonly positions: Int32Array;
  /** From 0, for a row of the output. */
  placeInPartition(row: number): number;
  /** Of the partition that holds a position. */
  keysAt(position: number): PartitionKey[];
}

const recentInspections = new Recent<WindowView[]>(3);

export function titleOf(expr: Expr, timeZone: string): string {
  return expr.kind === 'column' ? expr.name : toSql(expr, timeZone);
}

function columnsRead(expressions: readonly Expr[]): string[] {
  return expressions
    .flatMap((expr) => [...descendantsOf(expr)])
    .flatMap((node) => (node.kind === 'column' ? node.name : []));
}

function startAtOrBefore(starts: Int32Array, position: number): number {
  let [low, high] = [0, starts.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle;
  }
  return starts[low];
}

function viewsOf({ preview, ref, timeZone }: Output, column: string): WindowView[] {
  const inspections = inspectWindows(preview, ref, column);
  return inspections.map((inspection, call) => {
    const { window, order, partitionStarts, partitionKeys } = inspection;
    const positions = new Int32Array(order.length);
    for (let position = 0; position < order.length; position++) positions[order[position]] = position;
    const keys = window.spec.partitionBy.map((expr, index) => ({
      name: titleOf(expr, timeZone),
      format: formatCells(partitionKeys[index], timeZone),
    }));
    const summary = {
      column,
      call,
      calls: inspections.map(({ label }) => label),
      sql: toSql(window, timeZone),
      partitionColumns: columnsRead(window.spec.partitionBy),
      orderColumns: columnsRead(window.spec.orderBy.map(({ expr }) => expr)),
      argumentColumns: columnsRead(window.call.args),
    };
    const keysAt = (position: number): PartitionKey[] =>
      keys.map(({ name, format }) => ({ name, value: format(order[position]) }));
    const placeInPartition = (row: number): number => positions[row] - startAtOrBefore(partitionStarts, positions[row]);
    return { inspection, summary, positions, placeInPartition, keysAt };
  });
}

/** The chosen window, or else the first that the gem computes. */
export function windowView(output: Output, choice: WindowChoice | undefined): WindowView | undefined {
  const windowed = output.columns.filter((column) => column.windowed);
  const column = windowed.find(({ name }) => name === choice?.column) ?? windowed.at(0);
  if (!column) return undefined;
  const key = JSON.stringify([output.summary.id, column.name]);
  const views = recentInspections.get(key) ?? recentInspections.set(key, viewsOf(output, column.name));
  return views.at(choice?.call ?? 0) ?? views.at(0);
}
