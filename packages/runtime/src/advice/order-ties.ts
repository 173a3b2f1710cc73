import { quoteName } from '@gemline/expr';
import {
  effectiveFrameConfig,
  replacementChain,
  type Finding,
  type Fix,
  type GemOf,
  type OrderKey,
  type Pipeline,
  type WindowConfig,
  type WindowUse,
} from '@gemline/gems';
import type { Table } from '../columns/column';
import { rememberEvidence, type AdviceContext, type WindowCall } from './gem-windows';
import { findDeduplicateTies, findWindowTies, type TieEvidence } from './tie-evidence';

function tieAdvice(
  { tiedRows, rows, breakers }: TieEvidence,
  keys: readonly string[],
  outcome: string,
  fix: (added: OrderKey[]) => Fix['gems'],
): Finding[] {
  if (tiedRows === 0) return [];
  const added = breakers.map((name): OrderKey => ({ expression: quoteName(name), direction: 'asc' }));
  const gems = added.length > 0 ? fix(added) : [];
  return [
    {
      severity: 'warning',
      code: 'window-order-ties',
      message: `${tiedRows.toLocaleString('en-US')} rows tie on ${keys.join(', ')}, so ${outcome} can change from one run to the next.`,
      path: ['orderBy'],
      rows,
      fixes: gems.length > 0 ? [{ label: `Also order by ${breakers.join(', ')}`, gems }] : [],
    },
  ];
}

/** A range with an offset takes only one order key, so such rows keep the old order, in a gem of their own. */
function withLongerOrder(
  gem: GemOf<'WindowFunction'>,
  added: readonly OrderKey[],
  targets: readonly string[],
  pipeline: Pipeline,
): Fix['gems'] {
  const { config } = gem;
  const hasRangeOffset = ({ frame = config.frame }: WindowUse): boolean => {
    const { type, start, end } = effectiveFrameConfig(frame, true);
    return type === 'range' && (typeof start === 'object' || typeof end === 'object');
  };
  if (config.windowUse.some((use) => hasRangeOffset(use) && targets.includes(use.target))) return [];
  const configs: WindowConfig[] = [];
  config.windowUse.forEach((use, index, uses) => {
    const orderBy = hasRangeOffset(use) ? config.orderBy : [...config.orderBy, ...added];
    if (index === 0 || hasRangeOffset(use) !== hasRangeOffset(uses[index - 1]))
      configs.push({ ...config, orderBy, windowUse: [] });
    configs[configs.length - 1].windowUse.push(use);
  });
  return replacementChain(
    { gem, pipeline },
    configs.map((part) => ({ type: 'WindowFunction', name: 'step', config: part })),
  );
}

export function adviseOnWindowTies(
  gem: GemOf<'WindowFunction'>,
  calls: readonly WindowCall[],
  input: Table,
  context: AdviceContext,
): Finding[] {
  const { partitionBy, orderBy } = gem.config;
  if (orderBy.length === 0) return [];
  const evidence = rememberEvidence('window ties', calls, context, () => findWindowTies(calls, input, context));
  const keys = [...partitionBy, ...orderBy.map(({ expression }) => expression)];
  return tieAdvice(evidence, keys, evidence.targets.join(', '), (added) =>
    withLongerOrder(gem, added, evidence.targets, context.analysis.pipeline),
  );
}

export function adviseOnDeduplicateTies(
  gem: GemOf<'Deduplicate'>,
  [call]: readonly WindowCall[],
  context: AdviceContext,
): Finding[] {
  const { keep, keys, orderBy } = gem.config;
  if (!call || (keep !== 'first' && keep !== 'last')) return [];
  const evidence = rememberEvidence('deduplicate ties', [call], context, () => findDeduplicateTies(call, context));
  return tieAdvice(
    evidence,
    [...keys, ...orderBy.map(({ expression }) => expression)],
    'the row that is kept',
    (added) => [{ ...gem, config: { ...gem.config, orderBy: [...orderBy, ...added] } }],
  );
}
