import { emptyPipeline, type Pipeline, type SourceConfig } from '@gemline/gems';
import { SourceLoader, type FileAccess, type SourceSample } from '@gemline/runtime';

/** What a file is read for: a pipeline, whose time zone and parameters apply, and the preview's sample size. */
export interface ReadContext {
  readonly pipeline: Pipeline;
  readonly sampleRows: number;
}

/** Reads a Source that need not be part of the pipeline. */
export async function loadSample(
  files: FileAccess,
  config: SourceConfig,
  { pipeline: { settings, parameters }, sampleRows }: ReadContext,
): Promise<SourceSample> {
  const alone: Pipeline = {
    ...emptyPipeline(''),
    settings,
    parameters,
    gems: [{ id: 'source', type: 'Source', inputs: [], config }],
  };
  const [sample] = (await new SourceLoader(files).load(alone, { sampleRows })).values();
  return sample ?? { facts: { issues: [] }, sampled: false };
}
