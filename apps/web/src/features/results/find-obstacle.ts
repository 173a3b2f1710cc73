import { upstreamIds, type Diagnostic, type Pipeline } from '@gemline/gems';
import { STALL_CODE } from '../../state/preview/stalls';

/** What keeps a gem from having rows: its own problem if it has one, or else the first of a gem above it. */
export function findObstacle(
  pipeline: Pipeline,
  diagnostics: readonly Diagnostic[],
  gem: string,
): Diagnostic | undefined {
  const obstacles = diagnostics.filter(({ severity, code }) => severity === 'error' || code === STALL_CODE);
  const upstream = upstreamIds(pipeline, gem);
  return (
    obstacles.find((obstacle) => obstacle.gem === gem) ??
    obstacles.find((obstacle) => obstacle.gem === undefined || upstream.has(obstacle.gem))
  );
}
