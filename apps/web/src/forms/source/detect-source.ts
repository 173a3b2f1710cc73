import { detectedConfig, emptyPipeline, openQuestions, type Pipeline, type SourceConfig } from '@gemline/gems';
import { SourceLoader, saveCleanCopy, type FileAccess, type SourceSample } from '@gemline/runtime';
import { filesApi, workspaceFiles } from '../../api/files';
import { usePreview } from '../../preview/store';

/** What a change of file leads to. */
export interface Detected {
  readonly config: SourceConfig;
  /** What was decided for the user, which the saved config no longer raises. */
  readonly note?: string;
}

export async function loadSample(files: FileAccess, config: SourceConfig, pipeline: Pipeline): Promise<SourceSample> {
  const { settings, parameters } = pipeline;
  const alone: Pipeline = {
    ...emptyPipeline(''),
    settings,
    parameters,
    gems: [{ id: 'source', type: 'Source', inputs: [], config }],
  };
  const [sample] = (
    await new SourceLoader(files).load(alone, { sampleRows: usePreview.getState().sampleRows })
  ).values();
  return sample ?? { facts: { issues: [] }, sampled: false };
}

async function uploadText(path: string, text: AsyncIterable<string>): Promise<string> {
  // A browser can keep blobs on disk, which it cannot do for strings.
  const pieces: Blob[] = [];
  for await (const piece of text) pieces.push(new Blob([piece]));
  return (await filesApi.upload(path, new Blob(pieces))).path;
}

export async function withCleanCopy(config: SourceConfig, pipeline: Pipeline, reason: string): Promise<Detected> {
  const copied = await saveCleanCopy(workspaceFiles, pipeline, config, uploadText);
  const { facts } = await loadSample(workspaceFiles, copied, pipeline);
  const note = `Spark cannot read ${config.samplePath || config.path} as it is, because ${reason}. The gem reads a clean copy, ${copied.samplePath || copied.path}.`;
  return { config: detectedConfig(copied, facts), note };
}

/** Writes what is detected into the config, and saves a clean copy where Spark needs one. */
export async function detectSource(config: SourceConfig, pipeline: Pipeline): Promise<Detected> {
  const { facts } = await loadSample(workspaceFiles, config, pipeline);
  // A copy would freeze a guess, such as the encoding or the sheet, before the user has answered.
  const isOpen = openQuestions(facts).some(({ option }) => option !== undefined);
  const isCopied =
    facts.copyReason !== undefined && facts.reading?.format !== 'parquet' && !isOpen && !config.samplePath;
  const detected: Detected = isCopied
    ? await withCleanCopy(config, pipeline, facts.copyReason)
    : { config: detectedConfig(config, facts) };
  const decisions = facts.issues.filter(({ severity }) => severity === 'info').map(({ message }) => message);
  return { ...detected, note: [detected.note ?? [], decisions.slice(0, 3)].flat().join(' ') || undefined };
}
