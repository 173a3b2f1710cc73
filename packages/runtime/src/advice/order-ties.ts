import { quoteName } from '@gemline/expr';
import type { Finding, OrderKey } from '@gemline/gems';
import { rememberEvidence, type AdviceContext } from './evidence';
import { placeOf, seesTies, type GemWindow } from './gem-windows';
import { withLongerOrder } from './order-fixes';
import { findDeduplicateTies, findWindowTies } from './tie-evidence';

export function adviseOnTies(window: GemWindow, context: AdviceContext): Finding[] {
  const { gem, partitionBy, orderBy, input } = window;
  const calls = window.calls.filter(seesTies);
  if (orderBy.length === 0 || calls.length === 0) return [];
  const keepsOneRow = gem.type === 'Deduplicate';
  const { tiedRows, rows, targets, breakers } = keepsOneRow
    ? rememberEvidence('deduplicate ties', calls, context, () => findDeduplicateTies(calls[0], context))
    : rememberEvidence(`ties in ${context.cache.idOf(input)}`, calls, context, () =>
        findWindowTies(calls, input, context),
      );
  if (tiedRows === 0) return [];

  const keys = [...partitionBy, ...orderBy.map(({ expression }) => expression)];
  const outcome = keepsOneRow ? 'the row that is kept' : targets.join(', ');
  const added = breakers.map((name): OrderKey => ({ expression: quoteName(name), direction: 'asc' }));
  const gems = added.length > 0 ? withLongerOrder(window, added, targets, context.analysis.pipeline) : [];
  return [
    {
      severity: 'warning',
      code: 'window-order-ties',
      message: `${tiedRows.toLocaleString('en-US')} rows tie on ${keys.join(', ')}, so ${outcome} can change from one run to the next.`,
      ...placeOf({ ...window, calls }, ['orderBy']),
      rows,
      fixes: gems.length > 0 ? [{ label: `Also order by ${breakers.join(', ')}`, gems }] : [],
    },
  ];
}
