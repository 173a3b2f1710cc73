import { descendantsOf, toSql, type Expr } from '@gemline/expr';
import { formatCells, inspectWindows, type WindowInspection } from '@gemline/runtime';
import type { PartitionKey, WindowChoice, WindowSummary } from '../protocol/page';
import { Recent } from '../protocol/recent';
import type { Output } from './output';

/** A window call as the runtime computed it, with what the grid needs to find its way in it. */
export interface WindowView {
  readonly inspection: WindowInspection;
  readonly summary: WindowSummary;
  /** By row: the reverse of the inspection's `order`. */
  readonly positions: Int32Array;
  /** By row: its place in its partition, from 1. */
  readonly rowNumbers: Int32Array;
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

function placesOfRows({ order, partitionStarts }: WindowInspection): Pick<WindowView, 'positions' | 'rowNumbers'> {
  const [positions, rowNumbers] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (let partition = 0; partition < partitionStarts.length - 1; partition++) {
    const start = partitionStarts[partition];
    for (let position = start; position < partitionStarts[partition + 1]; position++) {
      positions[order[position]] = position;
      rowNumbers[order[position]] = position - start + 1;
    }
  }
  return { positions, rowNumbers };
}

function viewsOf({ preview, ref, timeZone }: Output, column: string): WindowView[] {
  const inspections = inspectWindows(preview, ref, column);
  return inspections.map((inspection, call) => {
    const { window, order, partitionKeys } = inspection;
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
    return { inspection, summary, keysAt, ...placesOfRows(inspection) };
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
