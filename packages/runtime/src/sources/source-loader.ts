import { isTimeZone, UnsupportedError, ValueError } from '@gemline/expr';
import {
  dataFileOf,
  declaredType,
  isBlank,
  isUri,
  type Pipeline,
  type SourceConfig,
  type SourceIssue,
} from '@gemline/gems';
import { SourceError } from './errors';
import { AccessError, guardedAccess, listParts, type FileAccess } from './files';
import { withOpenSource, type SourceFiles } from './open-source';
import { readSample } from './read-sample';
import type { SourceSample } from './source-sample';

function withoutRows(...issues: SourceIssue[]): SourceSample {
  return { facts: { issues }, sampled: false };
}

function hasTypedSchema({ schema = [] }: SourceConfig): boolean {
  return schema.length > 0 && schema.every(declaredType);
}

/** A Source that names no local file. */
function withoutFile(config: SourceConfig): SourceSample {
  if (hasTypedSchema(config) || (isBlank(config.path) && !config.options)) return withoutRows();
  const cause = isUri(config.samplePath || config.path)
    ? 'The preview fetches no URL.'
    : 'The preview reads only local CSV, JSON, Parquet and Excel files.';
  const message = `${cause} Give a local sample file, or list the columns with their types.`;
  return withoutRows({ severity: 'error', code: 'sample-required', message });
}

/** With a typed schema the job can still be exported, for a machine that has the file. */
function missingFile(config: SourceConfig, path: string): SourceSample {
  const message = `There is no file or folder ${path}.`;
  return withoutRows({ severity: hasTypedSchema(config) ? 'warning' : 'error', code: 'file-not-found', message });
}

function failedRead(path: string, error: unknown): SourceSample {
  if (error instanceof SourceError) {
    return withoutRows({ severity: 'error', code: error.code, message: error.message, ...error.details });
  }
  const cause = error instanceof Error ? error.message : String(error);
  // Both come from a datetime pattern that the user wrote.
  if (error instanceof ValueError || error instanceof UnsupportedError) {
    return withoutRows({ severity: 'error', code: 'invalid-option', message: cause });
  }
  return withoutRows({
    severity: 'error',
    code: 'internal',
    message: `Gemline failed while reading ${path}: ${cause}`,
  });
}

/** Samples that the last pipeline did not use, kept for an undo or a switch between pipelines. */
const SPARE_SAMPLES = 2;

export interface LoadOptions {
  readonly sampleRows: number;
  /** Once it is aborted, the call rejects with its reason. */
  readonly signal?: AbortSignal;
}

interface Entry {
  readonly sample: Promise<SourceSample>;
  readonly controller: AbortController;
  /** Calls that are waiting for it. */
  users: number;
}

function unlessAborted<Result>(promise: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort, { once: true });
    promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/**
 * Reads each Source's sample, and keeps it while the file and the config stay the same. A read outlives an aborted
 * call, so typing in another gem does not make a large file start over.
 */
export class SourceLoader {
  /** The least recently used first. */
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly files: FileAccess) {}

  /** By gem id. A file that cannot be read gives facts that say why, and no table. */
  async load(pipeline: Pipeline, options: LoadOptions): Promise<ReadonlyMap<string, SourceSample>> {
    const samples = new Map<string, SourceSample>();
    const used = new Set<Entry>();
    if (!isTimeZone(pipeline.settings.timeZone)) return samples;
    for (const gem of pipeline.gems) {
      if (gem.type !== 'Source' || gem.disabled || samples.has(gem.id)) continue;
      samples.set(gem.id, await this.loadSource(gem.config, pipeline, options, used));
    }
    const spare = [...this.entries].filter(([, entry]) => !used.has(entry) && entry.users === 0);
    for (const [key, { controller }] of spare.slice(0, -SPARE_SAMPLES)) {
      controller.abort();
      this.entries.delete(key);
    }
    return samples;
  }

  private async loadSource(
    config: SourceConfig,
    pipeline: Pipeline,
    options: LoadOptions,
    used: Set<Entry>,
  ): Promise<SourceSample> {
    const { sampleRows, signal } = options;
    const path = dataFileOf(config, pipeline);
    if (path === undefined) return withoutFile(config);
    let entry: Entry | undefined;
    try {
      const found = await listParts(guardedAccess(this.files, signal), path);
      if (!found) return missingFile(config, path);
      const source = { path, parts: found.parts, config, timeZone: pipeline.settings.timeZone };
      entry = this.entryFor(source, sampleRows, found.isLiteral);
      used.add(entry);
      entry.users++;
      return await unlessAborted(entry.sample, signal);
    } catch (error) {
      signal?.throwIfAborted();
      return failedRead(path, error);
    } finally {
      if (entry) entry.users--;
    }
  }

  private entryFor(source: Omit<SourceFiles, 'files'>, sampleRows: number, literalPath: boolean): Entry {
    const key = JSON.stringify([source, sampleRows]);
    let entry = this.entries.get(key);
    if (!entry) {
      const controller = new AbortController();
      const files = guardedAccess(this.files, controller.signal);
      const sample = withOpenSource({ ...source, files }, (open) => readSample(open, source.config, sampleRows)).then(
        (read): SourceSample => ({ ...read, facts: { ...read.facts, literalPath } }),
        (error: unknown): SourceSample => {
          if (error instanceof AccessError && !controller.signal.aborted) this.entries.delete(key);
          return failedRead(source.path, error);
        },
      );
      entry = { sample, controller, users: 0 };
    }
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry;
  }
}
