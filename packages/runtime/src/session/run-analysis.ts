import { analyzePipeline, gemFinder, upstreamIds, type Analysis, type AnalyzedGem, type Pipeline } from '@gemline/gems';
import { ResultCache } from '../cache/result-cache';
import { PREVIEW_LIMITS } from '../errors/limits';
import type { FileAccess } from '../sources/files';
import { SourceLoader } from '../sources/source-loader';
import { DEFAULT_SAMPLE_ROWS } from '../sources/source-sample';
import { pauser } from '../workers/calls';
import type { OutputResult, Preview, PreviewOptions } from './preview';
import { runGem, type RunContext } from './run-gem';

function gemsToRun({ gems, pipeline }: Analysis, ref: string | undefined): AnalyzedGem[] {
  const wanted = ref === undefined ? undefined : upstreamIds(pipeline, gemFinder(pipeline)(ref)?.id ?? ref);
  return [...gems.values()].filter(({ gem, status }) => status === 'ready' && (wanted?.has(gem.id) ?? true));
}

/** Runs an analyzed pipeline on samples that are already loaded. */
export async function runAnalysis(
  analysis: Analysis,
  sources: Preview['sources'],
  cache: ResultCache,
  { gem: ref, signal, onProgress, now = BigInt(Date.now()) * 1000n }: PreviewOptions = {},
): Promise<Preview> {
  const environment = { ...analysis.semantics, now };
  const context: RunContext = { analysis, environment, cache, signal, pause: pauser(signal), steps: new Map() };
  const results = new Map<string, OutputResult>();
  const diagnostics = [...analysis.diagnostics];
  const gems = gemsToRun(analysis, ref);
  try {
    for (const [done, analyzed] of gems.entries()) {
      const { id } = analyzed.gem;
      const inputs = analyzed.inputs.flatMap((input) => results.get(input.ref) ?? []);
      if (inputs.length < analyzed.inputs.length) continue;
      onProgress?.({ gem: id, done, total: gems.length });
      await context.pause();
      const { table, sampled = false } = sources.get(id) ?? {};
      const run = await runGem(analyzed, table ? [{ table, sampled }] : inputs, context);
      run.results.forEach((result, port) => results.set(analyzed.outputs[port].ref, result));
      diagnostics.push(...run.findings.map((finding) => ({ ...finding, gem: id })));
    }
  } finally {
    cache.trim();
  }
  return { analysis, environment, sources, results, steps: context.steps, diagnostics };
}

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
