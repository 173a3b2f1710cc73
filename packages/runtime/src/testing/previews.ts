import { hasErrors, type Pipeline } from '@gemline/gems';
import { formatRows } from '../columns/read-column';
import { rowRange } from '../columns/masks';
import type { Preview } from '../session/preview';
import { PreviewSession } from '../session/run-analysis';
import { memoryFiles } from '../sources/files/file-access';
import { chainOf, type GemSketch } from './chains';

type Gems = Pipeline | readonly GemSketch[];

export function previewOf(gems: Gems): Promise<Preview> {
  return new PreviewSession(memoryFiles({})).run('gems' in gems ? gems : chainOf(gems));
}

/** The last gem's rows, as Spark spells them. Throws the first error, with its code. */
export function lastRows({ analysis, results, diagnostics }: Preview): (string | null)[][] {
  const result = results.get(analysis.pipeline.gems[analysis.pipeline.gems.length - 1].id);
  if (result && !hasErrors(diagnostics))
    return formatRows(result.table, analysis.timeZone, rowRange(result.table.rowCount));
  const error = diagnostics.find(({ severity }) => severity === 'error');
  throw new Error(`${error?.code}: ${error?.message}`);
}

export async function rowsOf(gems: Gems): Promise<(string | null)[][]> {
  return lastRows(await previewOf(gems));
}

export async function lastColumnOf(gems: Gems): Promise<(string | null)[]> {
  return (await rowsOf(gems)).map((row) => row[row.length - 1]);
}
