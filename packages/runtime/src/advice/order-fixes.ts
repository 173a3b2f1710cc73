import { effectiveFrame } from '@gemline/expr';
import {
  replacementChain,
  withOverClauses,
  withValueAt,
  type Gem,
  type GemOf,
  type OrderKey,
  type Pipeline,
  type WindowUse,
} from '@gemline/gems';
import { seesTies, visibleDependence, type GemWindow, type WindowCall } from './gem-windows';

/** The gem with another order for `calls`: in their OVER clauses, or else in its own config. */
export function withOrderBy(gem: Gem, calls: readonly WindowCall[], orderBy: OrderKey[]): Gem {
  const clauses = calls.flatMap(({ clause }) => (clause ? [{ ...clause, orderBy }] : []));
  return clauses.length > 0 ? withOverClauses(gem, clauses) : withValueAt(gem, ['config', 'orderBy'], orderBy);
}

/** Such a range takes only one order key. */
function hasRangeOffset({ window }: WindowCall): boolean {
  const { type, start, end } = effectiveFrame(window.spec);
  return type === 'range' && ('offset' in start || 'offset' in end);
}

/** Rows of the gem that need different orders go into gems of their own. `orderFor` is undefined where any will do. */
function splitByOrder(
  gem: GemOf<'WindowFunction'>,
  orderFor: (use: WindowUse) => OrderKey[] | undefined,
  pipeline: Pipeline,
): Gem[] {
  const parts: { orderBy?: OrderKey[]; windowUse: WindowUse[] }[] = [{ windowUse: [] }];
  for (const use of gem.config.windowUse) {
    const orderBy = orderFor(use);
    const last = parts[parts.length - 1];
    last.orderBy ??= orderBy;
    if (orderBy && orderBy !== last.orderBy) parts.push({ orderBy, windowUse: [use] });
    else last.windowUse.push(use);
  }
  return replacementChain(
    { gem, pipeline },
    parts.map(({ orderBy = [], windowUse }) => ({
      type: 'WindowFunction',
      name: 'step',
      config: { ...gem.config, orderBy, windowUse },
    })),
  );
}

/**
 * The gems that order the window's calls by `added` too, or none where that cannot be done for `targets`, the columns
 * that need it. What treats tied rows alike, as `rank` does, keeps the old order and so its answer.
 */
export function withLongerOrder(
  { gem, calls, orderBy }: GemWindow,
  added: readonly OrderKey[],
  targets: readonly string[],
  pipeline: Pipeline,
): Gem[] {
  const longer = [...orderBy, ...added];
  if (calls.some((call) => hasRangeOffset(call) && targets.includes(call.column.name))) return [];
  if (gem.type !== 'WindowFunction' || calls[0].clause) {
    const changed = calls.filter((call) => seesTies(call) && !hasRangeOffset(call));
    return [withOrderBy(gem, changed, longer)];
  }
  const orderFor = ({ target, frame = gem.config.frame }: WindowUse): OrderKey[] | undefined => {
    if (targets.includes(target)) return longer;
    const own = calls.filter(({ column }) => column.name === target);
    const usesPeers = frame?.type === 'range' || own.some((call) => visibleDependence(call) === 'peers');
    if (usesPeers) return gem.config.orderBy;
    return own.some(seesTies) ? longer : undefined;
  };
  return splitByOrder(gem, orderFor, pipeline);
}
