import type { Language } from '@gemline/codegen';
import type { Pipeline } from '@gemline/gems';
import { describeDifference, verifyPipelines, type SparkJudge, type Verdict } from '../../apps/api/src/spark';
import { compareProbes } from './compare-probes';
import { generateTrial } from './generate/generate-trial';

export interface Finding {
  readonly seed: number;
  readonly message: string;
  /** Absent for an expression that the preview refuses. */
  readonly found?: { readonly pipeline: Pipeline; readonly verdict: Verdict };
}

export interface Tally {
  /** Exported pipelines whose every gem agreed with the preview. */
  pipelines: number;
  /** In those: each expression, window call and aggregate call, and each other gem, whose values were compared. */
  cases: number;
  /** The same, where Spark is free in its answer, so that only the schema was compared. */
  undetermined: number;
  /** Among `cases`: both sides fail on the data. */
  failures: number;
  /** Apart from `cases`: expressions that the preview refuses, given to Spark as SQL. */
  refusals: number;
  readonly findings: Finding[];
}

export function emptyTally(): Tally {
  return { pipelines: 0, cases: 0, undetermined: 0, failures: 0, refusals: 0, findings: [] };
}

/** The generated columns of a gem. Any other gem is one case. */
function targetsOf(gem: Pipeline['gems'][number]): string[] | undefined {
  if (gem.type === 'Reformat') return gem.config.columns.map(({ target }) => target);
  if (gem.type === 'WindowFunction') return gem.config.windowUse.map(({ target }) => target);
  return gem.type === 'Aggregate' && !gem.config.pivot ? gem.config.aggregates.map(({ target }) => target) : undefined;
}

function count(tally: Tally, { gems }: Pipeline, { notes, errors }: Verdict): void {
  tally.pipelines++;
  tally.failures += new Set(errors.map(({ gem }) => gem)).size;
  for (const gem of gems.filter(({ type }) => type !== 'Table')) {
    const open = notes.filter((note) => note.gem === gem.id && /not compared|only its schema/.test(note.message));
    for (const target of targetsOf(gem) ?? [undefined]) {
      const isOpen = open.some(({ column }) => column === undefined || column === target);
      tally[isOpen ? 'undetermined' : 'cases']++;
    }
  }
}

function explain({ pipeline, verdict: { difference, errors } }: NonNullable<Finding['found']>): string {
  if (!difference) return `not exported: ${errors.map(({ message }) => message).join(' ')}`;
  const { config } = pipeline.gems.find(({ id }) => id === difference.gem) ?? {};
  const lists = Object.values(config ?? {}).filter(Array.isArray);
  const culprit = lists
    .flat()
    .find((item: { target?: string }) => item?.target !== undefined && item.target === difference.column);
  return `${describeDifference(difference)}${culprit ? ` in ${JSON.stringify(culprit)}` : ''}`;
}

/** Generates a trial for each seed, runs it in the preview and on Spark, and adds the outcome to the tally. */
export async function runTrials(
  judge: SparkJudge,
  language: Language,
  seeds: readonly number[],
  tally: Tally,
): Promise<void> {
  const trials = await Promise.all(seeds.map(generateTrial));
  const verdicts = await verifyPipelines(judge, trials, { language });
  for (const [index, { pipeline, refused }] of trials.entries()) {
    const [seed, verdict] = [seeds[index], verdicts[index]];
    const found = { pipeline, verdict };
    if (verdict.status === 'match' || verdict.status === 'both-fail') count(tally, pipeline, verdict);
    else tally.findings.push({ seed, message: explain(found), found });
    const disagreements = await compareProbes(judge, refused);
    tally.refusals += refused.length - disagreements.length;
    tally.findings.push(...disagreements.map((message) => ({ seed, message })));
  }
}
