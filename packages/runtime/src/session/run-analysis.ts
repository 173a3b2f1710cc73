import { gemFinder, upstreamIds, type Analysis, type AnalyzedGem } from '@gemline/gems';
import type { ResultCache } from '../cache/result-cache';
import type { OutputResult, Preview, PreviewOptions } from './preview';
import { runGem, type RunContext } from './run-gem';

/** A timer can cost 4 ms, so a run gives way only after this much work. */
const MILLISECONDS_BETWEEN_PAUSES = 20;

/** A worker hears a cancel only from its event loop. Without a signal, there is nothing to hear. */
function pauser(signal: AbortSignal | undefined): () => Promise<void> {
  let resumed = Date.now();
  return async () => {
    if (signal && Date.now() - resumed >= MILLISECONDS_BETWEEN_PAUSES) {
      await new Promise((resolve) => setTimeout(resolve));
      resumed = Date.now();
    }
    signal?.throwIfAborted();
  };
}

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
