import { analyzePipeline, type Pipeline } from '@gemline/gems';
import { ResultCache } from '../cache/result-cache';
import { PREVIEW_LIMITS } from '../errors/limits';
import type { FileAccess } from '../sources/files/file-access';
import { SourceLoader } from '../sources/source-loader';
import { DEFAULT_SAMPLE_ROWS } from '../sources/source-sample';
import type { Preview, PreviewOptions } from './preview';
import { runAnalysis } from './run-analysis';

/** The clock stands still for this long, so that a gem that reads it is not computed again at every keystroke. */
const CLOCK_MILLISECONDS = 60_000;

/** Previews a pipeline again and again as it is edited, computing only what changed. */
export class PreviewSession {
  private readonly loader: SourceLoader;
  private readonly cache: ResultCache;
  private clock = Date.now();

  constructor(files: FileAccess, { cacheBytes = PREVIEW_LIMITS.cacheBytes }: { readonly cacheBytes?: number } = {}) {
    this.loader = new SourceLoader(files);
    this.cache = new ResultCache(cacheBytes);
  }

  /** Rejects only when it is cancelled. Everything else that goes wrong is a diagnostic. */
  async run(pipeline: Pipeline, options: PreviewOptions = {}): Promise<Preview> {
    const { sampleRows = DEFAULT_SAMPLE_ROWS, signal } = options;
    const sources = await this.loader.load(pipeline, { sampleRows, signal });
    signal?.throwIfAborted();
    const analysis = analyzePipeline(pipeline, new Map(Array.from(sources, ([id, { facts }]) => [id, facts])));
    if (Date.now() - this.clock > CLOCK_MILLISECONDS) this.clock = Date.now();
    return runAnalysis(analysis, sources, this.cache, { ...options, now: options.now ?? BigInt(this.clock) * 1000n });
  }
}
