import { dataFilesOf } from '@gemline/gems';
import path from 'node:path';
import type { PipelineSummary } from '../http/contract/pipelines';
import type { PipelineStore } from '../store/pipeline-store';
import type { Workspace } from './workspace';

/** Deleting a folder takes the files in it, and deleting a part changes its folder. */
function overlap(a: string, b: string): boolean {
  return a === b || a.startsWith(b + path.sep) || b.startsWith(a + path.sep);
}

/** The pipelines that read a file, however they spell its path. */
export async function fileUsers(
  workspace: Workspace,
  pipelines: PipelineStore,
  given: string,
): Promise<PipelineSummary[]> {
  const file = await workspace.resolve(given);
  const users: PipelineSummary[] = [];
  for await (const { pipeline, ...summary } of pipelines.readAll()) {
    const read = await Promise.all(dataFilesOf(pipeline).map((source) => workspace.tryResolve(source)));
    if (read.some((source) => source !== undefined && overlap(source, file))) users.push(summary);
  }
  return users;
}
