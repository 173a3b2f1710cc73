import type { JoinPlan } from '@gemline/gems';
import { concatInt32, rowsOfMask, takeInt32 } from '../../columns';
import { checkLimit } from '../../errors/limits';
import { rowsMeeting } from '../step/conditions';
import type { Step } from '../step/step';
import { candidateCount, type Candidates } from './join-keys';
import { computeOverPairs, type JoinInputs, type RowPairs } from './row-pairs';

/** Pairs are tested about this many at a time, which bounds the memory and lets a cancel in. */
const BATCH_PAIRS = 100_000;

function countPairs(candidates: Candidates): number {
  let total = 0;
  for (let row = 0; row < candidates.leftKeys.length; row++) total += candidateCount(candidates, row);
  return total;
}

/** The `count` candidate pairs of the left rows from `start` on. */
function listPairs({ leftKeys, right: { rows, starts } }: Candidates, start: number, count: number): RowPairs {
  const [left, right] = [new Int32Array(count), new Int32Array(count)];
  for (let row = start, pair = 0; pair < count; row++) {
    const key = leftKeys[row];
    if (key < 0) continue;
    for (let index = starts[key]; index < starts[key + 1]; index++, pair++) {
      left[pair] = row;
      right[pair] = rows[index];
    }
  }
  return { left, right };
}

function* batchesOf(candidates: Candidates): Generator<RowPairs> {
  for (let row = 0; row < candidates.leftKeys.length;) {
    const start = row;
    let count = 0;
    while (row < candidates.leftKeys.length && count < BATCH_PAIRS) count += candidateCount(candidates, row++);
    yield listPairs(candidates, start, count);
  }
}

async function* matchingBatches(
  plan: JoinPlan,
  candidates: Candidates,
  inputs: JoinInputs,
  step: Step,
): AsyncGenerator<RowPairs> {
  const { residual: expr } = candidates;
  if (!expr) {
    const count = countPairs(candidates);
    checkLimit('producedRows', count, 'rows');
    return yield listPairs(candidates, 0, count);
  }
  checkLimit('comparedPairs', countPairs(candidates), 'comparisons of rows');
  for (const pairs of batchesOf(candidates)) {
    await step.pause();
    const passed = rowsOfMask(
      rowsMeeting(expr, (terms) => computeOverPairs({ expr: terms, path: plan.condition?.path }, inputs, pairs, step)),
    );
    yield { left: takeInt32(pairs.left, passed), right: takeInt32(pairs.right, passed) };
  }
}

/** The pairs for which the condition holds, by left row. */
export async function matchPairs(
  plan: JoinPlan,
  candidates: Candidates,
  inputs: JoinInputs,
  step: Step,
): Promise<RowPairs> {
  const batches: RowPairs[] = [];
  let count = 0;
  for await (const pairs of matchingBatches(plan, candidates, inputs, step)) {
    checkLimit('producedRows', (count += pairs.left.length), 'rows');
    batches.push(pairs);
  }
  if (batches.length === 1) return batches[0];
  return { left: concatInt32(batches.map(({ left }) => left)), right: concatInt32(batches.map(({ right }) => right)) };
}

/** By left row, whether it has a match. No list of pairs is kept, so no limit on rows applies. */
export async function matchLeftRows(
  plan: JoinPlan,
  candidates: Candidates,
  inputs: JoinInputs,
  step: Step,
): Promise<Uint8Array> {
  const matched = new Uint8Array(inputs.left.rowCount);
  if (!candidates.residual) return matched.map((_, row) => Math.min(candidateCount(candidates, row), 1));
  for await (const { left } of matchingBatches(plan, candidates, inputs, step))
    for (const row of left) matched[row] = 1;
  return matched;
}
