import type { Finding, GemOf } from '@gemline/gems';
import { describeCells } from '../operations/describe-row';
import { forEachRun, windowKeys, windowLayout } from '../windows/window-layout';
import type { AdviceContext, WindowCall } from './gem-windows';

/** A smaller sample says little about the full data. */
const LARGE_SAMPLE_ROWS = 1000;

/** Two partitions of 55% and 45% are no skew, so the largest must also be this many times the others' average. */
const TIMES_THE_OTHERS = 3;

export function adviseOnSkew(
  { config }: GemOf<'WindowFunction'>,
  [call]: readonly WindowCall[],
  context: AdviceContext,
): Finding[] {
  if (!call || call.table.rowCount < LARGE_SAMPLE_ROWS) return [];
  const { rowCount } = call.table;
  const keys = windowKeys(call.window.spec, call.table, context);
  const { order, partitionStarts } = windowLayout(keys, rowCount, context);
  let largest = { start: 0, size: 0 };
  forEachRun(partitionStarts, (start, end) => {
    if (end - start > largest.size) largest = { start, size: end - start };
  });
  const others = partitionStarts.length - 2;
  const otherRows = rowCount - largest.size;
  if (others === 0 || largest.size <= otherRows || largest.size < (TIMES_THE_OTHERS * otherRows) / others) return [];

  const cells = config.partitionBy.map((text, index) => [text, keys.partitionBy[index]] as const);
  const key = describeCells(cells, order[largest.start], context.environment.timeZone);
  const share = Math.floor((100 * largest.size) / rowCount);
  const message = `The partition with ${key} holds ${share}% of the sample's rows, so one Spark task will do most of the work.`;
  return [{ severity: 'warning', code: 'window-skew', message, path: ['partitionBy'] }];
}
