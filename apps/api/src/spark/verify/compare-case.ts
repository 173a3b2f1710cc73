import { descendantsOf } from '@gemline/expr';
import { mainName } from '@gemline/expr/internal';
import { planExpressions, planInputs, upstreamIds, type AnalyzedGem } from '@gemline/gems';
import { gemTraits } from '@gemline/gems/internal';
import { findUndetermined, type Preview } from '@gemline/runtime';
import type { JobResult, StepResult } from '../judge/protocol';
import { compareOutput, type Expectation } from './compare-output';
import type { PreparedCase } from './prepare-case';
import { holdsKind, sortedRuns } from './sorted-runs';
import type { Difference, Note, Verdict } from './verdict';

/** Their last digit depends on the processor or the JavaScript engine. */
const INEXACT_FUNCTIONS = /^(?:a?(?:sin|cos|tan)h?|atan2|cot|sec|csc|cbrt|exp|expm1|ln|log\w*)$/;

/** Spark could not even plan the gem, so the exported code is at fault and not the data. */
const FAULT_OF_CODE =
  /\[(?:UNRESOLVED_|AMBIGUOUS_|PARSE_SYNTAX|WRONG_NUM_ARGS|DATATYPE_MISMATCH\.(?!VALUE))|^(?:Name|Type|Attribute)Error/;

/** How far doubles may differ at a gem, by what it and the gems above it compute. */
function precisionAt(id: string, { analysis }: Preview): Pick<Expectation, 'isSummed' | 'isExact'> {
  const outputs = [...upstreamIds(analysis.pipeline, id)].flatMap((above) => analysis.gems.get(above)?.outputs ?? []);
  const nodes = new Set(outputs.map(({ plan }) => plan));
  for (const node of nodes) for (const input of planInputs(node)) nodes.add(input);
  const exprs = [...nodes].flatMap(planExpressions).flatMap(descendantsOf);
  const isSummed = [...nodes].some((node) => holdsKind(node, 'aggregate'));
  const isInexact = exprs.some((expr) => expr.kind === 'call' && INEXACT_FUNCTIONS.test(mainName(expr)));
  return { isSummed, isExact: !isSummed && !isInexact };
}

function isPartlyPreviewed({ outputs }: AnalyzedGem, { results }: Preview): boolean {
  return outputs.some(({ ref }) => results.get(ref)?.table.columns.some(({ storage }) => storage === 'unavailable'));
}

/** The difference, if only one side fails on a gem. */
function refusalDifference({ gem, failure }: StepResult, previewFailure: string | undefined): Difference | undefined {
  if (failure !== undefined && (previewFailure === undefined || FAULT_OF_CODE.test(failure)))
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
    const hasScript = [...preview.analysis.gems.values()].some((gem) => gemTraits(gem).runsCode);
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
        ...precisionAt(gem, preview),
      };
      const comparison = compareOutput(expectation, step.outputs[index]);
      notes.push(...comparison.notes.map((note) => ({ ...note, gem })));
      if (comparison.difference) return verdict('different', { ...comparison.difference, gem, port });
    }
  }
  return verdict(errors.length > 0 ? 'both-fail' : 'match');
}
