import { planInputs, type GemInput, type Plan } from '@gemline/gems';
import { ResultCache } from '../cache/result-cache';
import type { Preview } from '../session/preview';
import { inOperation } from '../nondeterminism/in-operations';
import type { Known, Undetermined } from '../nondeterminism/nondeterminism';

function published({ rows, columns }: Known): Undetermined {
  const entries = columns.flatMap((finding, index) =>
    finding ? [[index, { cause: finding.cause, elementOrderOnly: finding.elementOrderOnly }] as const] : [],
  );
  return { rows, columns: new Map(entries) };
}

/**
 * By output ref, what Spark may answer differently without either side being wrong. It goes by the previewed data: a
 * `row_number` is open only if rows do tie.
 */
export function findUndetermined({ analysis, environment, steps }: Preview): ReadonlyMap<string, Undetermined> {
  const context = { environment, cache: new ResultCache() };
  const byRef = new Map<string, Known>();
  const byPlan = new Map<Plan, Known>();
  const visit = (plan: Plan, ports: readonly GemInput[]): Known | undefined => {
    const table = steps.get(plan);
    if (!table || byPlan.has(plan)) return byPlan.get(plan);
    const inputs =
      plan.kind === 'input' ? [byRef.get(ports[plan.port].ref)] : planInputs(plan).map((input) => visit(input, ports));
    if (!inputs.every((input) => input !== undefined)) return undefined;
    const known = { ...inOperation(plan, inputs, context), table };
    byPlan.set(plan, known);
    return known;
  };
  for (const { inputs, outputs } of analysis.gems.values()) {
    for (const { ref, plan } of outputs) {
      const known = visit(plan, inputs);
      if (known) byRef.set(ref, known);
    }
  }
  return new Map(Array.from(byRef, ([ref, known]) => [ref, published(known)]));
}
