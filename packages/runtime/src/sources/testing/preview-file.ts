import { typeName } from '@gemline/expr';
import { dataFilePipeline, type Diagnostic, type Pipeline, type SourceConfig, type SourceFacts } from '@gemline/gems';
import { rowRange } from '../../columns/masks';
import { formatRows } from '../../columns/read-column';
import { PreviewSession } from '../../session/run-analysis';
import { memoryFiles, type FileAccess } from '../files/file-access';

export interface Shown {
  readonly pipeline: Pipeline;
  /** Such as `id int, name string`. */
  readonly columns?: string;
  readonly rows?: (string | null)[][];
  readonly sampled?: boolean;
  /** Without the tip on money, which most of the test files would get. */
  readonly codes: string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly facts?: SourceFacts;
}

export function sourcePipeline(config: Partial<SourceConfig>): Pipeline {
  return {
    ...dataFilePipeline('data'),
    gems: [{ id: 'data', type: 'Source', inputs: [], config: { format: '', path: '', ...config } }],
  };
}

export async function previewSource(files: FileAccess, pipeline: Pipeline, sampleRows?: number): Promise<Shown> {
  const { results, diagnostics, sources } = await new PreviewSession(files).run(pipeline, { sampleRows });
  const { table, sampled } = results.get('data') ?? {};
  return {
    pipeline,
    columns: table?.schema.map(({ name, type }) => `${name} ${typeName(type)}`).join(', '),
    rows: table && formatRows(table, pipeline.settings.timeZone, rowRange(table.rowCount)),
    sampled,
    codes: diagnostics.map(({ code }) => code).filter((code) => code !== 'money-as-double'),
    diagnostics,
    facts: sources.get('data')?.facts,
  };
}

/** Previews a Source over one file, which is `data.csv` unless the config names it. */
export function previewFile(
  content: string | Uint8Array,
  config: Partial<SourceConfig> = {},
  sampleRows?: number,
): Promise<Shown> {
  const { path = 'data.csv' } = config;
  return previewSource(memoryFiles({ [path]: content }), sourcePipeline({ ...config, path }), sampleRows);
}
