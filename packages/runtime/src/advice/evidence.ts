import type { Analysis, Plan } from '@gemline/gems';
import { contentKey } from '../cache/content-key';
import { rowsOfMask, type Table } from '../columns';
import type { ComputeContext } from '../compute/compute-scalar';
import type { WindowLayout } from '../windows/window-layout';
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

/** Marks the rows that a Deduplicate keeps: the first of each partition. */
export function keptRows({ order, partitionStarts }: WindowLayout): Uint8Array {
  const isKept = new Uint8Array(order.length);
  for (const position of partitionStarts.subarray(0, -1)) isKept[order[position]] = 1;
  return isKept;
}

/** Those of the input's `rows` that are kept, by their numbers in the output. */
export function keptAmong(isKept: Uint8Array, rows: readonly number[]): number[] {
  const wanted = new Set(rows);
  return Array.from(rowsOfMask(isKept)).flatMap((row, output) => (wanted.has(row) ? [output] : []));
}
