import { ExportError, generateFile, type Language } from '@gemline/codegen';
import {
  gemTraits,
  planInputs,
  withSampleLocations,
  type Analysis,
  type AnalyzedGem,
  type Pipeline,
  type Plan,
} from '@gemline/gems/internal';
import { PreviewSession, type FileAccess, type Preview, type PreviewOptions } from '@gemline/runtime';
import { diskFiles } from '../../disk/disk-files';
import type { Job, JobStep } from '../judge/protocol';
import { sampleFeed } from './sample-feed';
import { notRun, type Note, type Verdict } from './verdict';

export interface VerifyCase {
  readonly pipeline: Pipeline;
  /** Where its relative paths start. Needed only by Sources. */
  readonly folder?: string;
  /** How the preview reads them, if not straight from `folder`. */
  readonly files?: FileAccess;
}

export interface VerifyOptions extends Pick<PreviewOptions, 'sampleRows' | 'onProgress'> {
  readonly language: Language;
  /** Spark reads each Source's production location, which must then hold what its sample file does. */
  readonly production?: boolean;
}

/** A pipeline's preview, and the job that Spark is to run beside it. */
export interface PreparedCase {
  readonly preview: Preview;
  readonly job: Job;
  readonly notes: readonly Note[];
}

/** Errors of the preview that say nothing about what Spark would do. */
const OUR_OWN_FAILURES = ['internal', 'limit-exceeded'];

function isRefused(plan: Plan): boolean {
  return plan.kind === 'scan' ? plan.read.refusal !== undefined : planInputs(plan).some(isRefused);
}

/** Why Spark is not asked to read a Source, if it is not. */
function reasonNotRead({ gem, outputs }: AnalyzedGem, preview: Preview, production: boolean): string | undefined {
  if (gem.type !== 'Source' || outputs.length === 0) return undefined;
  if (isRefused(outputs[0].plan)) return 'Spark cannot read this file, so it was given the previewed rows';
  return production || preview.sources.get(gem.id)?.facts.reading ? undefined : 'it has no sample file to read';
}

/** The export would refuse some of these Sources, and their functions are not called. */
function withoutReading(analysis: Analysis, ids: readonly string[]): Analysis {
  const gems = new Map(analysis.gems);
  for (const [id, gem] of analysis.gems) {
    const outputs = gem.outputs.map((output) => ({
      ...output,
      plan: { kind: 'values', schema: output.plan.schema, rows: [] } as const,
    }));
    if (ids.includes(id)) gems.set(id, { ...gem, outputs });
  }
  return { ...analysis, gems };
}

function jobFor(analysis: Analysis, preview: Preview, unread: readonly string[], language: Language): Job {
  const { code, functions } = generateFile(withoutReading(analysis, unread), language);
  const steps = functions.flatMap(({ gem, name, takesParameters }): JobStep[] => {
    const { inputs, outputs } = analysis.gems.get(gem) as AnalyzedGem;
    if (gemTraits({ outputs }).writes) return [];
    const isUnread = unread.includes(gem);
    const table = isUnread || preview.sources.get(gem)?.sampled ? preview.results.get(gem)?.table : undefined;
    const step = { gem, function: name, takesParameters, isLiteral: outputs[0].plan.kind === 'values' };
    const refs = { inputs: inputs.map(({ ref }) => ref), outputs: outputs.map(({ ref }) => ref) };
    return [{ ...step, ...refs, sample: table && sampleFeed(table, !isUnread) }];
  });
  return { code, steps };
}

/** Previews and exports a pipeline. Gives the verdict at once when there is nothing for Spark to run. */
export async function prepareCase(
  { pipeline, folder, files = diskFiles(folder ?? '.') }: VerifyCase,
  { language, sampleRows, production = false, onProgress }: VerifyOptions,
): Promise<PreparedCase | Verdict> {
  const preview = await new PreviewSession(files).run(production ? pipeline : withSampleLocations(pipeline), {
    sampleRows,
    onProgress,
  });
  const { analysis, diagnostics } = preview;
  const ownFailures = diagnostics.filter(
    ({ severity, code }) => severity === 'error' && OUR_OWN_FAILURES.includes(code),
  );
  if (ownFailures.length > 0) return notRun(ownFailures);

  const notes = [...analysis.gems.values()].flatMap((gem) => {
    const reason = reasonNotRead(gem, preview, production);
    return reason ? [{ gem: gem.gem.id, message: `its reading is not checked: ${reason}` }] : [];
  });
  try {
    const job = jobFor(
      analysis,
      preview,
      notes.map(({ gem }) => gem),
      language,
    );
    return { preview, job: { ...job, folder }, notes };
  } catch (error) {
    if (error instanceof ExportError) return notRun(error.diagnostics);
    throw error;
  }
}
