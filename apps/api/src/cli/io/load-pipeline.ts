import type { SparkVersion } from '@gemline/expr';
import type { DiagnosticCode } from '@gemline/expr/internal';
import { dataFilePipeline, parsePipelineText, type Diagnostic, type Pipeline } from '@gemline/gems';
import type { FileAccess } from '@gemline/runtime';
import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { diskReason } from '../../disk/disk-errors';
import { diskFiles } from '../../disk/disk-files';
import { describeBytes, SERVER_LIMITS } from '../../limits';
import { UserError } from '../../user-error';
import { formatDiagnostic } from './print-diagnostics';

export interface LoadedPipeline {
  readonly pipeline: Pipeline;
  /** Where its relative paths start. */
  readonly folder: string;
  readonly files: FileAccess;
  /** A data file stands in, as a single Source. */
  readonly isDataFile: boolean;
  readonly diagnostics: readonly [];
}

export type Loaded = LoadedPipeline | { readonly pipeline?: undefined; readonly diagnostics: readonly Diagnostic[] };

const SNIFFED_BYTES = 65_536;

function refuse(code: DiagnosticCode<'error'>, message: string): Loaded {
  return { diagnostics: [{ severity: 'error', code, message }] };
}

/** A pipeline that was renamed is still told from JSON data, by its list of gems. */
async function isPipelineFile(name: string, files: FileAccess): Promise<boolean> {
  if (/\.pipeline\.json$/i.test(name)) return true;
  const head = new TextDecoder().decode(await files.read(name, 0, SNIFFED_BYTES));
  const hasKey = (key: string): boolean => new RegExp(`"${key}"\\s*:`).test(head);
  return /^\s*\{/.test(head) && hasKey('gems') && (hasKey('version') || hasKey('config'));
}

async function load(file: string): Promise<Loaded> {
  const { dir: folder, base: name } = path.parse(path.resolve(file));
  const files = diskFiles(folder);
  const stats = await stat(file);
  if (!stats.isFile() && !stats.isDirectory()) {
    return refuse('file-unreadable', `Cannot read ${file}: it is a pipe or a device. Save it as a file first.`);
  }
  if (stats.isDirectory() || !(await isPipelineFile(name, files))) {
    return { pipeline: dataFilePipeline(name), folder, files, isDataFile: true, diagnostics: [] };
  }
  if (stats.size > SERVER_LIMITS.bodyBytes) {
    return refuse('invalid-pipeline', `The limit for a pipeline file is ${describeBytes(SERVER_LIMITS.bodyBytes)}.`);
  }
  const parsed = parsePipelineText(await readFile(file, 'utf8'));
  return parsed.pipeline ? { ...parsed, folder, files, isDataFile: false } : parsed;
}

/** Reads a pipeline file, or a data file as a pipeline. What is wrong with the file comes back as diagnostics. */
export async function loadPipeline(file: string): Promise<Loaded> {
  try {
    return await load(file);
  } catch (error) {
    return refuse('file-unreadable', `Cannot read ${file}: ${diskReason(error) ?? (error as Error).message}.`);
  }
}

/** The same for a command that takes one file: it throws a `UserError`. */
export async function requirePipelineFile(file: string): Promise<LoadedPipeline> {
  const loaded = await loadPipeline(file);
  if (loaded.pipeline) return loaded;
  throw new UserError(loaded.diagnostics.map((problem) => formatDiagnostic(file, problem)).join('\n'));
}

/** `--spark`, where it is given, overrides the pipeline's setting. */
export function forSpark(pipeline: Pipeline, sparkVersion: SparkVersion | undefined): Pipeline {
  return sparkVersion ? { ...pipeline, settings: { ...pipeline.settings, sparkVersion } } : pipeline;
}
