import { semanticsIn } from '@gemline/expr/internal';
import { emptyPipeline, gemIds, importSql, type SqlImport } from '@gemline/gems/internal';
import type { Schema } from '@gemline/expr';
import { findTableFiles } from '@gemline/runtime/internal';
import { filesApi, workspaceFiles } from '../../api/files';
import type { ReadContext } from './load-sample';

export interface ScriptToImport {
  readonly script: string;
  /** The outputs on the canvas, which the script can read by name. */
  readonly present: readonly { readonly ref: string; readonly schema: Schema }[];
}

/** Its tables are the gems on the canvas, then the workspace's files, and otherwise catalog tables. */
export async function importScript(
  { script, present }: ScriptToImport,
  { pipeline, sampleRows }: ReadContext,
): Promise<SqlImport> {
  const { settings } = pipeline;
  const empty = { ...emptyPipeline(pipeline.name), settings };
  const paths = (await filesApi.list()).files.map(({ path }) => path);
  const files = await findTableFiles(script, paths, workspaceFiles, empty, sampleRows);
  const semantics = semanticsIn(settings.timeZone, settings.sparkVersion);
  return importSql(script, empty, { files, present, semantics, takenIds: gemIds(pipeline) });
}
