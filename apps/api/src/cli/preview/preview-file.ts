import { typeName } from '@gemline/expr';
import { gemFinder, outputRefs, upstreamIds, usesRegex, type Gem, type Pipeline } from '@gemline/gems/internal';
import { formatRows, PreviewSession, type OutputResult } from '@gemline/runtime';
import { loadPipeline } from '../io/load-pipeline';
import { reportWithoutRows, type PreviewTask, type Report, type Step } from './report';

function describeRows({ table, sampled }: OutputResult, timeZone: string, limit: number): Partial<Report> {
  const shown = Array.from({ length: Math.min(limit, table.rowCount) }, (_, row) => row);
  return {
    columns: table.schema.map(({ name, type }, index) => ({
      name,
      type: typeName(type),
      ...(table.columns[index].storage === 'unavailable' && { previewed: false }),
    })),
    rows: formatRows(table, timeZone, shown),
    rowCount: table.rowCount,
    ...(sampled && { sampled }),
  };
}

/** A gem with several outputs shows its first, and a Target shows what it would write. */
function findShown(pipeline: Pipeline, name: string): { gem: Gem; ref: string } | undefined {
  const gem = gemFinder(pipeline)(name);
  if (!gem) return undefined;
  const refs = outputRefs(gem);
  if (name === gem.id) return { gem, ref: refs[0] ?? gem.inputs[0] };
  return refs.includes(name) ? { gem, ref: name } : undefined;
}

export async function previewFile({ file, sample, show }: PreviewTask, onStep?: (step: Step) => void): Promise<Report> {
  const loaded = await loadPipeline(file);
  if (!loaded.pipeline) return reportWithoutRows(file, loaded.diagnostics);
  const { pipeline, files } = loaded;

  const name = show && (show.gem ?? pipeline.gems.at(-1)?.id);
  const shown = name === undefined ? undefined : findShown(pipeline, name);
  if (name !== undefined && !shown) {
    const names = new Set(pipeline.gems.flatMap((gem) => [gem.id, ...outputRefs(gem)]));
    const message = `No gem is named ${name}. There are: ${[...names].join(', ')}.`;
    return reportWithoutRows(file, [{ severity: 'error', code: 'unknown-gem', message }]);
  }

  const withRegex = new Set(pipeline.gems.filter(usesRegex).map(({ id }) => id));
  const onProgress = ({ gem }: { readonly gem?: string }): void =>
    onStep?.({ gem, usesRegex: gem !== undefined && withRegex.has(gem) });
  const preview = await new PreviewSession(files).run(pipeline, { gem: shown?.gem.id, sampleRows: sample, onProgress });
  if (!show || !shown) return reportWithoutRows(file, preview.diagnostics);

  // Asking for one gem is a way to look at a pipeline that is unfinished below it.
  const above = upstreamIds(pipeline, shown.gem.id);
  const diagnostics = preview.diagnostics.filter(
    ({ gem }) => show.gem === undefined || gem === undefined || above.has(gem),
  );
  const result = preview.results.get(shown.ref);
  return {
    ...reportWithoutRows(file, diagnostics),
    ...(result && describeRows(result, preview.analysis.timeZone, show.limit)),
  };
}
