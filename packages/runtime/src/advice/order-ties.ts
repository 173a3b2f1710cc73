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
import { rowsOfMask } from '../columns/masks';
import { sensitiveTies } from '../determinism/sensitive-ties';
import { tiedRuns, varyingRuns } from '../determinism/varying-runs';
import { windowKeys, windowLayout } from '../windows/window-layout';
import { rememberEvidence, type AdviceContext, type WindowCall } from './gem-windows';
import { findTieBreakers, rowsOfRuns } from './tie-breakers';

interface TieEvidence {
  readonly tiedRows: number;
  /** Of the gem's output. */
  readonly rows: readonly number[];
  readonly targets: readonly string[];
  readonly breakers: readonly string[];
}

function findWindowTies(calls: readonly WindowCall[], input: Table, context: AdviceContext): TieEvidence {
  const isTied = new Uint8Array(input.rowCount);
  const sensitive = calls.filter(({ window, table }) => {
    const { order, runs } = sensitiveTies(window, table, context);
    // Copies of one row stay interchangeable, even after an earlier target has numbered them.
    const { rows } = rowsOfRuns({ order, runs: table === input ? runs : varyingRuns(runs, order, input.columns) });
    for (const row of rows) isTied[row] = 1;
    return rows.length > 0;
  });
  if (sensitive.length === 0) return { tiedRows: 0, rows: [], targets: [], breakers: [] };
  const [{ window, table }] = sensitive;
  const { order, peerStarts } = windowLayout(windowKeys(window.spec, table, context), table.rowCount, context);
  const rows = Array.from(rowsOfMask(isTied));
  const breakers = findTieBreakers({ order, runs: tiedRuns(peerStarts) }, input);
  return { tiedRows: rows.length, rows, targets: [...new Set(sensitive.map(({ target }) => target))], breakers };
}

/** Only a tie for the first place of a key changes which row is kept. */
function findDeduplicateTies({ window, table }: WindowCall, context: AdviceContext): TieEvidence {
  const { order, partitionStarts, peerStarts } = windowLayout(
    windowKeys(window.spec, table, context),
    table.rowCount,
    context,
  );
  const isKept = new Uint8Array(table.rowCount);
  for (const position of partitionStarts.subarray(0, -1)) isKept[order[position]] = 1;
  const runs = varyingRuns(
    tiedRuns(peerStarts).filter(({ start }) => isKept[order[start]]),
    order,
    table.columns,
  );
  const inDoubt = new Set(runs.map(({ start }) => order[start]));
  const rows = Array.from(rowsOfMask(isKept)).flatMap((row, output) => (inDoubt.has(row) ? [output] : []));
  const tiedRows = runs.reduce((total, { start, end }) => total + end - start, 0);
  return { tiedRows, rows, targets: [], breakers: runs.length > 0 ? findTieBreakers({ order, runs }, table) : [] };
}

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
