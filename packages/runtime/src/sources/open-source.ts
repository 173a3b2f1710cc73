import {
  productionFormat,
  sourceOptions,
  type FileFormat,
  type ReadOptions,
  type SourceConfig,
  type SourceIssue,
} from '@gemline/gems';
import { openCsv } from './csv/open-csv';
import { emptyFile, ReadLog, SecondGuess, SourceError } from './errors';
import { detectFormat, type FileAccess, type Part } from './files';
import type { FormatReader, ReadRequest } from './reader/format-reader';

/** The rarer readers are fetched only when a file needs them. */
const READERS: Readonly<Record<FileFormat, (request: ReadRequest) => Promise<FormatReader>>> = {
  csv: openCsv,
  json: async (request) => (await import('./json/json-reader')).openJson(request),
  parquet: async (request) => (await import('./parquet/parquet-reader')).openParquet(request),
  xlsx: async (request) => (await import('./xlsx/open-xlsx')).openXlsx(request),
};

export interface SourceFiles {
  readonly files: FileAccess;
  readonly path: string;
  readonly parts: readonly Part[];
  readonly config: SourceConfig;
  readonly timeZone: string;
}

export interface OpenSource {
  readonly format: FileFormat;
  readonly request: ReadRequest;
  readonly reader: FormatReader;
}

function declaredOptions(config: SourceConfig, format: FileFormat, log: ReadLog): ReadOptions {
  const { known, others } = sourceOptions(config);
  for (const name of (productionFormat(config) ?? format) === format ? Object.keys(others) : []) {
    const message = `The option ${name} goes to Spark as it is, and the preview does not follow it.`;
    log.report({ severity: 'warning', code: 'preview-unsupported', message });
  }
  return known;
}

/** Opens a Source's files for `use`, and starts over whenever later rows overturn a guess. Each is made only once. */
export async function withOpenSource<Result>(
  source: SourceFiles,
  use: (open: OpenSource) => Promise<Result>,
): Promise<Result> {
  const { files, path, parts, config, timeZone } = source;
  if (parts.length === 0) throw emptyFile(path);
  let guesses: ReadOptions = {};
  const questions: SourceIssue[] = [];
  for (;;) {
    const log = new ReadLog();
    for (const issue of questions) log.report(issue);
    try {
      const format = await detectFormat(files, parts[0], config.samplePath ? undefined : productionFormat(config), log);
      const declaredNames = (config.schema ?? []).map(({ name }) => name);
      const request = {
        files,
        parts,
        options: declaredOptions(config, format, log),
        declaredNames,
        skippedNames: (config.schema ?? []).filter(({ skip }) => skip).map(({ name }) => name),
        guesses,
        timeZone,
        log,
      };
      return await use({ format, request, reader: await READERS[format](request) });
    } catch (error) {
      // A wrong guess may be the real cause.
      if (error instanceof SourceError)
        error.message = [error.message, ...questions.map(({ message }) => message)].join(' ');
      if (!(error instanceof SecondGuess)) throw error;
      guesses = { ...guesses, ...error.options };
      if (error.issue) questions.push(error.issue);
    }
  }
}
