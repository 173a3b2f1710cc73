import type { Expr } from '@gemline/expr';
import type { JoinPlan } from '@gemline/gems';
import { concatInt32, NO_ROW, rowsOfMask, type Table } from '../../columns';
import { checkLimit } from '../../errors/limits';
import { conjuncts } from '../step/conditions';
import { optionalColumn, requiredColumn, type Step } from '../step/step';
import { findCandidates, withoutSides } from './join-keys';
import { matchLeftRows, matchPairs } from './match-rows';
import { computeOverPairs, type JoinInputs, type RowPairs } from './row-pairs';

function noRows(count: number): Int32Array {
  return new Int32Array(count).fill(NO_ROW);
}

export function unmatchedRows(matched: Int32Array, rowCount: number): Int32Array {
  const isUnmatched = new Uint8Array(rowCount).fill(1);
  for (let pair = 0; pair < matched.length; pair++) if (matched[pair] !== NO_ROW) isUnmatched[matched[pair]] = 0;
  return rowsOfMask(isUnmatched);
}

/** They keep their places, so that the result reads like the left input. */
function withUnmatchedLeft(pairs: RowPairs, rowCount: number): RowPairs {
  const alone = unmatchedRows(pairs.left, rowCount);
  if (alone.length === 0) return pairs;
  const length = pairs.left.length + alone.length;
  const [left, right] = [new Int32Array(length), new Int32Array(length)];
  for (let output = 0, pair = 0; output < length; output++) {
    const isAlone =
      pair === pairs.left.length || (output - pair < alone.length && alone[output - pair] < pairs.left[pair]);
    left[output] = isAlone ? alone[output - pair] : pairs.left[pair];
    right[output] = isAlone ? NO_ROW : pairs.right[pair++];
  }
  return { left, right };
}

function withUnmatchedRight({ left, right }: RowPairs, rowCount: number): RowPairs {
  const alone = unmatchedRows(right, rowCount);
  return { left: concatInt32([left, noRows(alone.length)]), right: concatInt32([right, alone]) };
}

/**
 * Spark computes each key for every row of its input, so one key does not guard another. A key that failed has been
 * left among the terms to test pair by pair, and is computed again here for the row to blame.
 */
function requireKeys({ condition, keyCount = 0 }: JoinPlan, residual: Expr, inputs: JoinInputs, step: Step): void {
  if (!condition || inputs.left.rowCount === 0 || inputs.right.rowCount === 0) return;
  const unmatched = conjuncts(residual);
  for (const [index, term] of conjuncts(condition.expr).slice(0, keyCount).entries()) {
    if (term.kind !== 'call' || !unmatched.includes(term)) continue;
    for (const [position, side] of (['left', 'right'] as const).entries())
      requiredColumn({ expr: withoutSides(term.args[position]), path: ['keys', index, side] }, inputs[side], step);
  }
}

async function outputPairs(plan: JoinPlan, inputs: JoinInputs, step: Step): Promise<RowPairs> {
  const { type } = plan;
  const candidates = findCandidates(plan.condition?.expr, inputs, step);
  if (candidates.residual) requireKeys(plan, candidates.residual, inputs, step);
  if (type === 'semi' || type === 'anti') {
    const matched = await matchLeftRows(plan, candidates, inputs, step);
    const left = rowsOfMask(type === 'semi' ? matched : matched.map((isMatched) => 1 - isMatched));
    return { left, right: noRows(left.length) };
  }
  let pairs = await matchPairs(plan, candidates, inputs, step);
  if (type === 'left' || type === 'full') pairs = withUnmatchedLeft(pairs, inputs.left.rowCount);
  if (type === 'right' || type === 'full') pairs = withUnmatchedRight(pairs, inputs.right.rowCount);
  checkLimit('producedRows', pairs.left.length, 'rows');
  return pairs;
}

export async function join(plan: JoinPlan, left: Table, right: Table, step: Step): Promise<Table> {
  const inputs = { left, right };
  const pairs = await outputPairs(plan, inputs, step);
  const rowCount = pairs.left.length;
  const columns = plan.columns.map((output) =>
    optionalColumn(output, [left, right], rowCount, step, () => computeOverPairs(output, inputs, pairs, step)),
  );
  return { schema: plan.schema, columns, rowCount };
}
