import { counted, type Finding, type JoinPlan } from '@gemline/gems';
import { contentKey } from '../cache/content-key';
import { candidateCount, findCandidates, type Candidates } from '../operations/join/join-keys';
import type { AdviceContext } from './evidence';

/** How many keys that have a match repeat, by where they do. */
function countRepeats(candidates: Candidates): { left: number; right: number; both: number } {
  const {
    leftKeys,
    right: { starts },
  } = candidates;
  const leftCopies = new Int32Array(starts.length - 1);
  for (let row = 0; row < leftKeys.length; row++) if (candidateCount(candidates, row) > 0) leftCopies[leftKeys[row]]++;
  const repeats = { left: 0, right: 0, both: 0 };
  for (let key = 0; key < leftCopies.length; key++) {
    const onLeft = leftCopies[key] > 1;
    const onRight = leftCopies[key] > 0 && starts[key + 1] - starts[key] > 1;
    if (onLeft) repeats.left++;
    if (onRight) repeats.right++;
    if (onLeft && onRight) repeats.both++;
  }
  return repeats;
}

/** A smaller sample says little about the full data. */
const ROWS_TO_JUDGE = 10;

/** An inner join drops these rows, and a left join fills them with nulls: most often a key is spelled differently. */
function adviseOnLoneRows({ type, condition }: JoinPlan, candidates: Candidates): Finding[] {
  const { length } = candidates.leftKeys;
  let alone = 0;
  for (let row = 0; row < length; row++) if (candidateCount(candidates, row) === 0) alone++;
  if ((type !== 'inner' && type !== 'left') || length < ROWS_TO_JUDGE || alone <= length / 2) return [];
  const { starts } = candidates.right;
  const matchedKeys = new Set(candidates.leftKeys.filter((_, row) => candidateCount(candidates, row) > 0));
  const usedRights = [...matchedKeys].reduce((total, key) => total + starts[key + 1] - starts[key], 0);
  // Where the right input is all used, it is there to pick some of the left rows.
  if (type === 'inner' && usedRights > 0 && usedRights === starts.at(-1)) return [];
  const fate = type === 'inner' ? 'are dropped' : 'get nulls';
  const message = `${alone.toLocaleString('en-US')} of ${counted(length, 'left row')} find no partner and ${fate}. Check the keys' spelling, case and spaces.`;
  return [{ severity: 'info', code: 'join-few-partners', message, path: condition?.path ?? ['keys'] }];
}

/**
 * Many rows to one is the ordinary join, and passes. So does a condition with more than equalities, which is there to
 * choose among the rows that share a key.
 */
export function adviseOnMultipliedRows(plan: JoinPlan, context: AdviceContext): Finding[] {
  const { type, condition } = plan;
  const { cache, environment, steps } = context;
  const [left, right, output] = [plan.left, plan.right, plan].map((node) => steps.get(node));
  if (!condition || !left || !right || !output || type === 'semi' || type === 'anti') return [];

  const advise = (): Finding[] => {
    const candidates = findCandidates(condition.expr, { left, right }, context);
    const lone = adviseOnLoneRows(plan, candidates);
    if (candidates.residual) return lone;
    const repeats = countRepeats(candidates);
    const finding = { code: 'join-multiplies-rows', path: condition.path ?? ['keys'] } as const;
    const growth = `${counted(left.rowCount, 'left row')} and ${counted(right.rowCount, 'right row')} give ${counted(output.rowCount, 'row')}`;
    if (repeats.both > 0) {
      const message = `Both inputs repeat ${counted(repeats.both, 'key')}, and every pair becomes a row: ${growth}.`;
      return [{ ...finding, severity: 'warning', message }, ...lone];
    }
    const repeating = type === 'left' ? 'right' : 'left';
    if ((type !== 'left' && type !== 'right') || repeats[repeating] === 0) return lone;
    const message = `The ${repeating} input repeats ${counted(repeats[repeating], 'key')}, so some ${type} rows come out more than once: ${growth}.`;
    return [{ ...finding, severity: 'info', message }, ...lone];
  };
  return cache.remember(contentKey(['multiplied rows', cache.idOf(output)], [], environment), advise, () => []);
}
