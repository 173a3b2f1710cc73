import type { Analysis, Plan } from '@gemline/gems';
import { contentKey } from '../cache/content-key';
import type { Table } from '../columns/column';
import type { ComputeContext } from '../compute/compute-scalar';
import type { WindowCall } from './gem-windows';

export interface AdviceContext extends ComputeContext {
  readonly analysis: Analysis;
  readonly steps: ReadonlyMap<Plan, Table>;
}

/** What the data showed is cached. A finding is not: its fix holds the gem as it is now, position and all. */
export function rememberEvidence<Evidence extends { readonly rows: readonly number[] }>(
  subject: string,
  calls: readonly WindowCall[],
  { cache, environment }: ComputeContext,
  find: () => Evidence,
): Evidence {
  const described = calls.map(({ window, column, table }) => [window, column.name, cache.idOf(table)]);
  const key = contentKey(
    [subject, described],
    calls.map(({ window }) => window),
    environment,
  );
  return cache.remember(key, find, ({ rows }) => [rows]);
}
