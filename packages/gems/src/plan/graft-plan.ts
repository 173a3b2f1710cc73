import type { Plan } from './plan';

/** The plan with `inputs` in place of its ports. A node with several readers stays one node. */
export function graftPlan(root: Plan, inputs: readonly Plan[]): Plan {
  const done = new Map<Plan, Plan>();
  const rebuilt = (plan: Plan): Plan => {
    if (plan.kind === 'input') return inputs[plan.port];
    if (plan.kind === 'join') return { ...plan, left: visit(plan.left), right: visit(plan.right) };
    if (plan.kind === 'setOperation') return { ...plan, inputs: plan.inputs.map(visit) };
    return 'input' in plan ? { ...plan, input: visit(plan.input) } : plan;
  };
  const visit = (plan: Plan): Plan => {
    const result = done.get(plan) ?? rebuilt(plan);
    done.set(plan, result);
    return result;
  };
  return visit(root);
}
