import { dataFileOf, dataFilesOf, formatNamed, isTableFormat, type Pipeline } from '@gemline/gems';
import path from 'node:path';
import type { PipelineSummary, StoredPipeline } from '../contract/pipelines';
import { pathsReached } from './paths-reached';
import type { Workspace } from './workspace';

/** Deleting a folder takes the files in it, and deleting a part changes its folder. */
function overlap(a: string, b: string): boolean {
  return a === b || a.startsWith(b + path.sep) || b.startsWith(a + path.sep);
}

/** The preview's files, and the job's: a Source may have a sample file, or a format that only Spark reads. */
function localPathsOf(pipeline: Pipeline): string[] {
  const readByJob = pipeline.gems.flatMap((gem) => {
    if (gem.type !== 'Source' || isTableFormat(formatNamed(gem.config.format))) return [];
    return dataFileOf({ format: '', path: gem.config.path }, pipeline) ?? [];
  });
  return [...new Set([...dataFilesOf(pipeline), ...readByJob])];
}

/** Each as it is spelled and as it really is: deleting a link breaks its readers, and so does deleting its target. */
async function placesRead(workspace: Workspace, pipeline: Pipeline): Promise<string[]> {
  const reached = await Promise.all(localPathsOf(pipeline).map((given) => pathsReached(workspace, given)));
  const spelled = reached.flat().filter((file) => !workspace.relative(file).startsWith('..'));
  const real = await Promise.all(spelled.map((file) => workspace.tryResolve(file)));
  return [...spelled, ...real.filter((file) => file !== undefined)];
}

/** The pipelines that read a file, however they spell its path. */
export async function fileUsers(
  workspace: Workspace,
  pipelines: AsyncIterable<StoredPipeline>,
  given: string,
): Promise<PipelineSummary[]> {
  await workspace.resolve(given);
  const spelled = path.resolve(workspace.root, given);
  // Of a link only the link is deleted, so the last step is not followed.
  const deleted = path.join(await workspace.resolveForReading(path.dirname(spelled)), path.basename(spelled));
  const users: PipelineSummary[] = [];
  for await (const { pipeline, ...summary } of pipelines) {
    const places = await placesRead(workspace, pipeline);
    if (places.some((place) => overlap(place, spelled) || overlap(place, deleted))) users.push(summary);
  }
  return users;
}
