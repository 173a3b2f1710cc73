import { descendantsOf, type Expr } from '@gemline/expr';
import { planExpressions, type Plan } from '@gemline/gems';

/** Whether the operation itself, not counting its inputs, has an expression of this kind at any depth. */
export function holdsKind(plan: Plan, wanted: Expr['kind']): boolean {
  return planExpressions(plan).some((expr) => [...descendantsOf(expr)].some(({ kind }) => kind === wanted));
}
