import type { AnalyzedGem, Finding } from '@gemline/gems';
import { describeCells } from '../operations/step/describe-row';
import { forEachRun, layoutOf, windowKeys } from '../windows/window-layout';
import { rememberEvidence, type AdviceContext } from './evidence';
import { gemWindows, placeOf, type GemWindow, type WindowCall } from './gem-windows';
import { adviseOnMultipliedRows } from './multiplied-rows';
import { adviseOnNullsFirst } from './nulls-first';
import { adviseOnTies } from './tie-evidence';
import { adviseOnWrittenValues } from './written-values';

/** A smaller sample says little about the full data. */
const LARGE_SAMPLE_ROWS = 1000;

/** Two partitions of 55% and 45% are no skew, so the largest must also be this many times the others' average. */
const TIMES_THE_OTHERS = 3;

/** The rows of the partition that holds most of the table, in the table's order. None where no partition does. */
function crowdedRows({ window, table }: WindowCall, context: AdviceContext): number[] {
  const { order, partitionStarts } = layoutOf(window.spec, table, context);
  let largest = { start: 0, size: 0 };
  forEachRun(partitionStarts, (start, end) => {
    if (end - start > largest.size) largest = { start, size: end - start };
  });
  const { start, size } = largest;
  const otherPartitions = partitionStarts.length - 2;
  const otherRows = table.rowCount - size;
  if (otherPartitions === 0 || size <= otherRows || size < (TIMES_THE_OTHERS * otherRows) / otherPartitions) return [];
  return Array.from(order.slice(start, start + size).sort());
}

/** Not for a Deduplicate: Spark cuts each task's rows to the first of each key before it moves them. */
function adviseOnSkew(window: GemWindow, context: AdviceContext): Finding[] {
  const [call] = window.calls;
  if (window.gem.type === 'Deduplicate' || call.table.rowCount < LARGE_SAMPLE_ROWS) return [];
  const { rows } = rememberEvidence('skew', [call], context, () => ({ rows: crowdedRows(call, context) }));
  if (rows.length === 0) return [];

  const { partitionBy } = windowKeys(call.window.spec, call.table, context);
  const cells = window.partitionBy.map((text, index) => [text, partitionBy[index]] as const);
  const key = describeCells(cells, rows[0], context.environment.timeZone);
  const share = Math.floor((100 * rows.length) / call.table.rowCount);
  const message = `The partition with ${key} holds ${share}% of the sample's rows, so one Spark task will do most of the work.`;
  return [{ severity: 'warning', code: 'window-skew', message, ...placeOf(window, ['partitionBy']), rows }];
}

/** The advice that only the sample can prompt, for a gem that has just been previewed. */
export function adviseOnData({ gem, outputs: [{ plan }] }: AnalyzedGem, context: AdviceContext): Finding[] {
  if (plan.kind === 'join' && gem.type === 'Join') return adviseOnMultipliedRows(plan, context);
  if (plan.kind === 'write') return adviseOnWrittenValues(plan, context);
  return gemWindows(gem, plan, context.steps).flatMap((window) => [
    ...adviseOnTies(window, context),
    ...adviseOnNullsFirst(window, context),
    ...adviseOnSkew(window, context),
  ]);
}
