import { detectedConfig, openQuestions, type SourceConfig } from '@gemline/gems';
import { saveCleanCopy } from '@gemline/runtime';
import { filesApi, workspaceFiles } from '../../api/files';
import { loadSample, type ReadContext } from './load-sample';

const DECISIONS_TOLD = 3;

/** What a change of file leads to. */
export interface Detected {
  readonly config: SourceConfig;
  /** What was decided for the user, which the saved config no longer raises. */
  readonly note?: string;
}

async function uploadText(path: string, text: AsyncIterable<string>): Promise<string> {
  // A browser can keep blobs on disk, which it cannot do for strings.
  const pieces: Blob[] = [];
  for await (const piece of text) pieces.push(new Blob([piece]));
  return (await filesApi.upload(path, new Blob(pieces))).path;
}

export async function withCleanCopy(
  { config, reason }: { readonly config: SourceConfig; readonly reason: string },
  context: ReadContext,
): Promise<Detected> {
  const copied = await saveCleanCopy(workspaceFiles, context.pipeline, config, uploadText);
  const { facts } = await loadSample(workspaceFiles, copied, context);
  const note = `Spark cannot read ${config.samplePath || config.path} as it is, because ${reason}. The gem reads a clean copy, ${copied.samplePath || copied.path}.`;
  return { config: detectedConfig(copied, facts), note };
}

/** Writes what is detected into the config, and saves a clean copy where Spark needs one. */
export async function detectSource(config: SourceConfig, context: ReadContext): Promise<Detected> {
  const { facts } = await loadSample(workspaceFiles, config, context);
  // A copy would freeze a guess, such as the encoding or the sheet, before the user has answered.
  const isOpen = openQuestions(facts).some(({ option }) => option !== undefined);
  const isCopied =
    facts.copyReason !== undefined && facts.reading?.format !== 'parquet' && !isOpen && !config.samplePath;
  const detected: Detected = isCopied
    ? await withCleanCopy({ config, reason: facts.copyReason }, context)
    : { config: detectedConfig(config, facts) };
  const decisions = facts.issues.filter(({ severity }) => severity === 'info').map(({ message }) => message);
  const notes = [detected.note, ...decisions.slice(0, DECISIONS_TOLD)];
  return { ...detected, note: notes.filter(Boolean).join(' ') || undefined };
}
