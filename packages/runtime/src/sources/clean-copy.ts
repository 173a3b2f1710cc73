import {
  dataFileOf,
  detectedSchema,
  escapeRuntimeText,
  hasWildcards,
  withOptions,
  type Pipeline,
  type SourceColumn,
  type SourceConfig,
} from '@gemline/gems';
import { guardedAccess, listParts, type FileAccess } from './files';
import { withOpenSource, type SourceFiles } from './open-source';
import { readSample } from './read-sample';
import { DEFAULT_SAMPLE_ROWS } from './source-sample';
import { typedCopy } from './typed-copy';

/** Stores the text as a file, at `path` or under a free name like it, and gives the path that it took. */
export type SaveCopy = (path: string, text: AsyncIterable<string>) => Promise<string>;

/** Beside the file or folder. For a pattern, in the last folder that it names outright. */
function copyPathFor(path: string, isLiteral: boolean, extension: string): string {
  const steps = path.replace(/\/+$/, '').split('/');
  const named = isLiteral ? steps.length - 1 : steps.findIndex(hasWildcards);
  const words = steps
    .slice(named)
    .join('/')
    .replace(/(?<=.)\.\w+(?:\.gz)?$/i, '')
    .split('/')
    .map((step) =>
      step
        .replace(/[*?]/g, '')
        .replaceAll(':', '-')
        .replace(/^[._]+/, ''),
    );
  const stem = words.filter(Boolean).join('-') || 'all';
  return [...steps.slice(0, named), `${stem}.clean.${extension}`].join('/');
}

/** CSV cannot tell a workbook's text cells from its numbers, so the schema says what the cells said. */
async function workbookSchema(source: SourceFiles): Promise<SourceColumn[]> {
  const { config } = source;
  const { facts } = await withOpenSource(source, (open) =>
    readSample(open, { ...config, sampleKeys: [] }, DEFAULT_SAMPLE_ROWS),
  );
  const keptAsText = facts.issues.filter(({ code }) => code === 'number-or-text').map(({ column }) => column);
  return detectedSchema(config, facts).map((column, index) =>
    keptAsText.includes(index) ? { ...column, type: 'string' } : column,
  );
}

/**
 * Saves all rows of a Source's file, not just the sample, in a form that Spark reads: UTF-8 CSV with one header, or
 * JSON Lines. Values keep their spelling, except in Parquet and partition folders, which are copied as they are
 * previewed. Gives the config that reads the copy. The original is left as it is.
 */
export async function saveCleanCopy(
  access: FileAccess,
  pipeline: Pipeline,
  config: SourceConfig,
  save: SaveCopy,
): Promise<SourceConfig> {
  const files = guardedAccess(access);
  const path = dataFileOf(config, pipeline) ?? config.path;
  const { parts = [], isLiteral = true } = (await listParts(files, path)) ?? {};
  const isPartitioned = parts.some(({ partitions }) => partitions.length > 0);
  const source = { files, path, parts, config, timeZone: pipeline.settings.timeZone };
  return withOpenSource(source, async (open) => {
    const { format, request, reader } = open;
    if (!reader.copy || isPartitioned) {
      const { schema, lines } = await typedCopy(open, config);
      const copied = escapeRuntimeText(await save(copyPathFor(path, isLiteral, 'jsonl'), lines));
      return { ...config, format: 'json', path: copied, schema, options: {} };
    }
    const isJson = format === 'json';
    const typed = format === 'xlsx' && { schema: await workbookSchema(source) };
    const saved = escapeRuntimeText(await save(copyPathFor(path, isLiteral, isJson ? 'jsonl' : 'csv'), reader.copy()));
    const layout = {
      encoding: undefined,
      multiLine: undefined,
      sheet: undefined,
      skipFooterRows: undefined,
      headerRows: undefined,
      comment: undefined,
    };
    const cells = {
      header: true,
      sep: ',',
      quote: '"',
      escape: '"',
      skipRows: 0,
      skipEmptyRows: request.options.skipEmptyRows ?? request.guesses.skipEmptyRows,
      trim: undefined,
      // It is what keeps an empty text apart from null. A workbook has no such thing.
      nullValue: format === 'csv' ? request.options.nullValue : undefined,
    };
    const options = withOptions(config.options, isJson ? layout : { ...layout, ...cells });
    return {
      ...config,
      ...typed,
      format: isJson ? 'json' : 'csv',
      options,
      ...(config.samplePath ? { samplePath: saved } : { path: saved }),
    };
  });
}
