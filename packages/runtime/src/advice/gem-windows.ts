import { descendantsOf, effectiveFrame, isWholePartition, mainName, type WindowExpr } from '@gemline/expr/internal';
import {
  showsOrder,
  writtenWindowCalls,
  type ConfigPath,
  type Finding,
  type Gem,
  type NamedExpr,
  type OrderKey,
  type OverClause,
  type Plan,
} from '@gemline/gems';
import { columnNamed, type Table } from '../columns';
import { orderDependence, type OrderDependence } from '../windows/order-dependence';

/** A window call that was previewed, with the column that it is part of and the table that it read. */
export interface WindowCall {
  readonly window: WindowExpr;
  readonly column: NamedExpr;
  readonly table: Table;
  /** Absent where the window is the gem's own. */
  readonly clause?: OverClause;
}

/** The calls of a gem that share their keys: those over the gem's own window, or those with alike OVER clauses. */
export interface GemWindow {
  readonly gem: Gem;
  readonly calls: readonly WindowCall[];
  readonly partitionBy: readonly string[];
  readonly orderBy: readonly OrderKey[];
  /** The table whose columns can be added to the keys. */
  readonly input: Table;
}

/** The calls in a chain of operations, first to last. */
function windowCalls(gem: Gem, plan: Plan, steps: ReadonlyMap<Plan, Table>): WindowCall[] {
  if (!('input' in plan)) return [];
  const earlier = windowCalls(gem, plan.input, steps);
  const [table, output] = [steps.get(plan.input), steps.get(plan)];
  if ((plan.kind !== 'extend' && plan.kind !== 'project') || !table || !output) return earlier;
  const calls = plan.columns.flatMap((column) => {
    const windows = descendantsOf(column.expr).filter((node) => node.kind === 'window');
    if (windows.length === 0 || columnNamed(output, column.name).storage === 'unavailable') return [];
    const clauses: ReadonlyMap<WindowExpr, OverClause | undefined> = writtenWindowCalls(gem, column);
    return windows.map((window) => ({ window, column, table, clause: clauses.get(window) }));
  });
  return [...earlier, ...calls];
}

function ownKeys(gem: Gem): Pick<GemWindow, 'partitionBy' | 'orderBy'> | undefined {
  if (gem.type === 'WindowFunction') return gem.config;
  if (gem.type !== 'Deduplicate' || gem.config.keep === 'unique') return undefined;
  return { partitionBy: gem.config.keys, orderBy: gem.config.orderBy };
}

function ownWindow(gem: Gem, calls: readonly WindowCall[], input: Table | undefined): GemWindow[] {
  const keys = ownKeys(gem);
  if (!keys || !input || calls.length === 0) return [];
  return [{ gem, calls, partitionBy: keys.partitionBy, orderBy: keys.orderBy, input }];
}

function clauseWindows(gem: Gem, calls: readonly WindowCall[]): GemWindow[] {
  const windows: (GemWindow & { readonly keys: string; readonly calls: WindowCall[] })[] = [];
  for (const call of calls) {
    if (!call.clause) continue;
    const { partitionBy, orderBy } = call.clause;
    const keys = JSON.stringify([partitionBy, orderBy]);
    const same = windows.find((window) => window.input === call.table && window.keys === keys);
    if (same) same.calls.push(call);
    else windows.push({ gem, calls: [call], partitionBy, orderBy, input: call.table, keys });
  }
  return windows;
}

export function gemWindows(gem: Gem, plan: Plan, steps: ReadonlyMap<Plan, Table>): GemWindow[] {
  const calls = windowCalls(gem, plan, steps);
  let first = plan;
  while ('input' in first) first = first.input;
  const own = calls.filter(({ clause }) => !clause);
  return [...ownWindow(gem, own, steps.get(first)), ...clauseWindows(gem, calls)];
}

/** Where advice points: at the first OVER clause, or else at `field` of the gem. */
export function placeOf({ calls: [{ clause }] }: GemWindow, field: ConfigPath): Pick<Finding, 'path' | 'span'> {
  return clause ? { path: clause.path, span: clause.span } : { path: field };
}

/** How the column follows from the order. A list that it only sorts or counts is like any other aggregate. */
export function visibleDependence({ window, column }: WindowCall): OrderDependence {
  const dependence = orderDependence(window);
  const isList = dependence === 'sequence' && mainName(window.call) === 'collect_list';
  if (!isList || showsOrder(window, column.expr, window.spec.partitionBy)) return dependence;
  return isWholePartition(effectiveFrame(window.spec)) ? 'none' : 'peers';
}

/** Whether the order of tied rows can change the column. */
export function seesTies(call: WindowCall): boolean {
  const dependence = visibleDependence(call);
  return dependence === 'position' || dependence === 'sequence';
}
