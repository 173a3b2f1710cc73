import type { JoinPlan } from '@gemline/gems';
import type { Step } from '../step/step';
import { unmatchedRows } from './join';
import { findCandidates } from './join-keys';
import { matchPairs } from './match-rows';
import type { JoinInputs, RowPairs } from './row-pairs';

/** The rows of each input that no row of the other matches, whatever the join's type does with them. */
export async function rowsWithoutPartner(plan: JoinPlan, inputs: JoinInputs, step: Step): Promise<RowPairs> {
  const candidates = findCandidates(plan.condition?.expr, inputs, step);
  const pairs = await matchPairs(plan, candidates, inputs, step);
  return {
    left: unmatchedRows(pairs.left, inputs.left.rowCount),
    right: unmatchedRows(pairs.right, inputs.right.rowCount),
  };
}
