import { planInputs, type AnalyzedGem, type Plan, type Analysis } from '@gemline/gems';
import type { Dialect } from '../syntax';

/** What printing any part of a pipeline works with. */
export interface JobContext {
  readonly analysis: Analysis;
  readonly dialect: Dialect;
  /** Upstream first. A gem without inputs that is switched off is left out. */
  readonly gems: readonly AnalyzedGem[];
  /** A name for the file or the package, which can hide no module of the language. */
  readonly packageName: string;
  /** The Spark settings that the job will be submitted with. */
  readonly submittedSettings: readonly string[];
  functionName(gemId: string): string;
  /** The field of `Parameters` that holds a pipeline parameter. */
  parameterField(name: string): string;
}

/** Each operation of a gem once, inputs first. */
export function planNodes({ outputs }: AnalyzedGem): Plan[] {
  const nodes = new Set<Plan>();
  const visit = (plan: Plan): void => {
    if (nodes.has(plan)) return;
    // Spark gets a query as text, and none of its translation.
    if (plan.kind !== 'sql') planInputs(plan).forEach(visit);
    nodes.add(plan);
  };
  for (const { plan } of outputs) visit(plan);
  return [...nodes];
}
