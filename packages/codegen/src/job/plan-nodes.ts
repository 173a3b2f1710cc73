import { planInputs, type AnalyzedGem, type Plan } from '@gemline/gems';

/** Each operation of a gem once, inputs first. */
export function planNodes({ outputs }: AnalyzedGem): Plan[] {
  const nodes = new Set<Plan>();
  const visit = (plan: Plan): void => {
    if (nodes.has(plan)) return;
    planInputs(plan).forEach(visit);
    nodes.add(plan);
  };
  for (const { plan } of outputs) visit(plan);
  return [...nodes];
}
