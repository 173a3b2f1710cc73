import { descendantsOf, exprKey, resolveExpression, type Expr, type WindowExpr } from '@gemline/expr';
import type { Analysis, Plan, WindowConfig } from '@gemline/gems';
import { contentKey } from '../cache/content-key';
import type { Table } from '../columns/column';
import { columnNamed, type ComputeContext } from '../compute/compute-scalar';

export interface AdviceContext extends ComputeContext {
  readonly analysis: Analysis;
  readonly steps: ReadonlyMap<Plan, Table>;
}

/** A window call that was previewed, with the table that it read. */
export interface WindowCall {
  readonly window: WindowExpr;
  readonly target: string;
  readonly table: Table;
}

/** The calls in a chain of operations, first to last. */
export function windowCalls(plan: Plan, steps: ReadonlyMap<Plan, Table>): WindowCall[] {
  if (!('input' in plan)) return [];
  const earlier = windowCalls(plan.input, steps);
  const [table, output] = [steps.get(plan.input), steps.get(plan)];
  if (plan.kind !== 'extend' || !table || !output) return earlier;
  const previewed = plan.columns.filter(({ name }) => columnNamed(output, name).storage !== 'unavailable');
  const calls = previewed.flatMap(({ name, expr }) =>
    descendantsOf(expr).flatMap((node) => (node.kind === 'window' ? [{ window: node, target: name, table }] : [])),
  );
  return [...earlier, ...calls];
}

/** A call with an OVER clause of its own may have other keys, which the gem's tabs cannot fix. */
export function isOverGemWindow(
  { window: { spec }, table }: WindowCall,
  config: WindowConfig,
  analysis: Analysis,
): boolean {
  const { timeZone, sparkVersion, parameters } = analysis;
  const scope = {
    schema: table.schema,
    placement: { kind: 'row', name: 'a key' },
    timeZone,
    sparkVersion,
    parameters,
  } as const;
  const areSame = (exprs: readonly Expr[], texts: readonly string[]): boolean =>
    exprs.length === texts.length &&
    texts.every((text, index) => {
      const { expr } = resolveExpression(text, scope);
      return expr !== undefined && exprKey(expr) === exprKey(exprs[index]);
    });
  return (
    areSame(spec.partitionBy, config.partitionBy) &&
    areSame(
      spec.orderBy.map(({ expr }) => expr),
      config.orderBy.map(({ expression }) => expression),
    ) &&
    spec.orderBy.every(({ direction }, index) => direction === config.orderBy[index].direction)
  );
}

/** What the data showed is cached. A finding is not: its fix holds the gem as it is now, position and all. */
export function rememberEvidence<Evidence extends { readonly rows: readonly number[] }>(
  subject: string,
  calls: readonly WindowCall[],
  { cache, environment }: ComputeContext,
  find: () => Evidence,
): Evidence {
  const described = calls.map(({ window, target, table }) => [window, target, cache.idOf(table)]);
  const key = contentKey(
    [subject, described],
    calls.map(({ window }) => window),
    environment,
  );
  return cache.remember(key, find, ({ rows }) => [rows]);
}
