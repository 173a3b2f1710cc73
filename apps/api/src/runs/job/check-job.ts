import { analyzePipeline, sameName, type Analysis, type Pipeline } from '@gemline/gems';
import { SourceLoader, type FileAccess } from '@gemline/runtime';
import { UserError } from '../../user-error';

/** As in the preview, so that a type that a Source leaves open is detected alike. */
const SAMPLE_ROWS = 100_000;

export async function analyzeWithSources(
  pipeline: Pipeline,
  files: FileAccess,
  sampleRows = SAMPLE_ROWS,
): Promise<Analysis> {
  const sources = await new SourceLoader(files).load(pipeline, { sampleRows });
  return analyzePipeline(pipeline, new Map(Array.from(sources, ([id, { facts }]) => [id, facts])));
}

/** The pipeline with the given values as its parameters' defaults, so that the analysis checks them. */
export function withParameters(pipeline: Pipeline, values: Readonly<Record<string, string>>): Pipeline {
  const { parameters = [] } = pipeline;
  const given = Object.entries(values);
  const unknown = given.find(([name]) => !parameters.some((parameter) => sameName(parameter.name, name)));
  if (unknown) {
    const known = parameters.length > 0 ? `It has ${parameters.map(({ name }) => name).join(', ')}` : 'It has none';
    throw new UserError(`The pipeline has no parameter ${unknown[0]}. ${known}.`);
  }
  const valueOf = (name: string): string | undefined => given.find(([key]) => sameName(key, name))?.[1];
  return {
    ...pipeline,
    parameters: parameters.map((parameter) => ({
      ...parameter,
      default: valueOf(parameter.name) ?? parameter.default,
    })),
  };
}

/** Throws a `UserError` unless there is something to run. */
export function requireTarget(analysis: Analysis): void {
  if ([...analysis.gems.values()].some(({ gem }) => gem.type === 'Target' && !gem.disabled)) return;
  throw new UserError(
    'This pipeline has no Target, so a run would compute nothing. Add one, or verify the pipeline instead.',
  );
}
