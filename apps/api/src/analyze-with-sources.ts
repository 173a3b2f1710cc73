import { analyzePipeline, type Pipeline } from '@gemline/gems';
import { DEFAULT_SAMPLE_ROWS, SourceLoader, type FileAccess, type Preview } from '@gemline/runtime';

/** Reads the samples as the preview does, so that what a Source leaves open is detected alike. It runs no gem. */
export async function analyzeWithSources(
  pipeline: Pipeline,
  files: FileAccess,
  sampleRows = DEFAULT_SAMPLE_ROWS,
): Promise<Pick<Preview, 'analysis' | 'sources'>> {
  const sources = await new SourceLoader(files).load(pipeline, { sampleRows });
  const facts = new Map(Array.from(sources, ([id, sample]) => [id, sample.facts]));
  return { analysis: analyzePipeline(pipeline, facts), sources };
}
