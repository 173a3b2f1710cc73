import { typeName } from '@gemline/expr';
import { emptyPipeline, type GemConfig, type Pipeline, type SourceConfig } from '@gemline/gems';
import { formatRows, memoryFiles, SourceLoader, type FileAccess, type SourceSample } from '@gemline/runtime';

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

/** More pasted rows than this are saved as a file: a Table keeps its rows in the pipeline and in the exported code. */
const MOST_TABLE_ROWS = 500;

export type Cells =
  { readonly kind: 'table'; readonly config: GemConfig<'Table'> } | { readonly kind: 'file' | 'none' };

/** Reads cells that were copied from a spreadsheet, and says whether they make a Table or need a file. */
export async function readCells(text: string, context: ReadContext): Promise<Cells> {
  // As the sample of a table, the cells are loaded with their final types.
  const config = { format: 'table', path: 'cells', samplePath: 'cells.tsv', options: { sep: '\t' } };
  const { facts, table } = await loadSample(memoryFiles({ [config.samplePath]: text }), config, context);
  if (!table || table.rowCount === 0) return { kind: 'none' };
  // A Source can ask about what is unclear, and a Table cannot.
  const isUnclear = facts.issues.some(({ severity }) => severity !== 'info');
  if (isUnclear || table.rowCount > MOST_TABLE_ROWS) return { kind: 'file' };
  const columns = table.schema.map(({ name, type }) => ({ name, type: typeName(type) }));
  const rows = formatRows(table, context.pipeline.settings.timeZone, new Array(table.rowCount).keys());
  return { kind: 'table', config: { columns, rows } };
}
