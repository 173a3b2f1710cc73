import type { Pipeline, SourceConfig } from '@gemline/gems';
import { saveCleanCopy } from '../clean-copy';
import { memoryFiles, type FileAccess } from '../files/file-access';

/** The clean copy of the first gem's file, alone among `files`, and the config that reads it. */
export async function copyInMemory(
  original: FileAccess,
  pipeline: Pipeline,
): Promise<{ files: FileAccess; config: SourceConfig }> {
  const copies: Record<string, string> = {};
  const config = await saveCleanCopy(
    original,
    pipeline,
    pipeline.gems[0].config as SourceConfig,
    async (path, text) => {
      copies[path] = '';
      for await (const piece of text) copies[path] += piece;
      return path;
    },
  );
  return { files: memoryFiles(copies), config };
}
