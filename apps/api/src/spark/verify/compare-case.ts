import { planInputs, upstreamIds, type AnalyzedGem, type Plan } from '@gemline/gems';
import { findUndetermined, type Preview } from '@gemline/runtime';
import type { JobResult, StepResult } from '../judge/protocol';
import { compareOutput } from './compare-output';
import type { PreparedCase } from './prepare-case';
import { holdsKind, sortedRuns } from './sorted-runs';
import type { Difference, Note, Verdict } from './verdict';

function sums(plan: Plan): boolean {
  return holdsKind(plan, 'aggregate') || planInputs(plan).some(sums);
}

function isSummed(id: string, { analysis }: Preview): boolean {
  return [...upstreamIds(analysis.pipeline, id)].some((above) =>
    analysis.gems.get(above)?.outputs.some(({ plan }) => sums(plan)),
  );
}

function isPartlyPreviewed({ outputs }: AnalyzedGem, { results }: Preview): boolean {
  return outputs.some(({ ref }) => results.get(ref)?.table.columns.some(({ storage }) => storage === 'unavailable'));
}

/** The difference, if only one side fails on a gem. */
function refusalDifference({ gem, failure }: StepResult, previewFailure: string | undefined): Difference | undefined {
  if (failure !== undefined && previewFailure === undefined)
    return { kind: 'refusal', gem, message: `Spark fails: ${failure}` };
  if (failure !== undefined || previewFailure === undefined) return undefined;
  return { kind: 'refusal', gem, message: `Spark gives rows, and the preview fails: ${previewFailure}` };
}

/** A column is mentioned at the first gem that has it, not again at each one below. */
function firstMentions(notes: readonly Note[]): Note[] {
  const subject = ({ gem, column, message }: Note): string => JSON.stringify([column ?? gem, message]);
  const subjects = notes.map(subject);
  return notes.filter((note, index) => subjects.indexOf(subject(note)) === index);
}

/** Goes through the gems from the top, and stops at the first that differs. */
export function compareCase({ preview, notes: sourceNotes }: PreparedCase, { broken, steps }: JobResult): Verdict {
  const errors = preview.diagnostics.filter(({ severity }) => severity === 'error');
  const notes = [...sourceNotes];
  let gems = 0;
  const verdict = (status: Verdict['status'], difference?: Difference): Verdict => ({
    status,
    difference,
    notes: firstMentions(notes),
    errors,
    gems,
  });
  if (broken !== undefined) {
    const hasScript = preview.analysis.pipeline.gems.some(({ type }) => type === 'Script');
    return verdict(hasScript ? 'spark-fails' : 'different', {
      kind: 'code',
      message: `the exported code is refused: ${broken}`,
    });
  }

  const undetermined = findUndetermined(preview);
  const isDetermined = (ref: string): boolean =>
    !undetermined.get(ref)?.rows && undetermined.get(ref)?.columns.size === 0;
  for (const step of steps) {
    const { gem } = step;
    const analyzed = preview.analysis.gems.get(gem) as AnalyzedGem;
    gems++;
    const refusal = refusalDifference(step, errors.find((error) => error.gem === gem)?.message);
    if (refusal) return verdict(isPartlyPreviewed(analyzed, preview) ? 'spark-fails' : 'different', refusal);
    if (step.failure !== undefined) continue;

    for (const [index, { ref, port }] of analyzed.outputs.entries()) {
      const result = preview.results.get(ref);
      if (!result) continue;
      const runs = result.unavailable === undefined ? sortedRuns(ref, preview, isDetermined) : [];
      const expectation = {
        result,
        runs,
        undetermined: undetermined.get(ref),
        timeZone: preview.analysis.timeZone,
        isSummed: isSummed(gem, preview),
      };
      const comparison = compareOutput(expectation, step.outputs[index]);
      notes.push(...comparison.notes.map((note) => ({ ...note, gem })));
      if (comparison.difference) return verdict('different', { ...comparison.difference, gem, port });
    }
  }
  return verdict(errors.length > 0 ? 'both-fail' : 'match');
}
