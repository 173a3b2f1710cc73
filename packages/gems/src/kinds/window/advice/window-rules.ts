import { isWholePartition, mainName } from '@gemline/expr/internal';
import type { Finding } from '../../../diagnostics/diagnostic';
import type { Fix } from '../../../model';
import { likelyOrderKeys, likelyPartitionKeys } from '../../advice/likely-keys';
import { isSettledBy, showsOrder } from '../../advice/order-dependence';
import { RUNNING_BY_ROW, WHOLE_PARTITION } from '../spec/frames';
import type { WrittenWindowCall } from '../spec/over-clause';
import { actualFrame, bringsOwnFrame, isSettledByFirstRow, picksRow } from './call-traits';
import { isQuadratic, isReversible } from './reversal';
import type { WindowSite } from './window-site';

type Rule = (site: WindowSite) => Omit<Extract<Finding, { severity: 'warning' }>, 'severity'> | undefined;

/** `last` has advice of its own, and when it skips rows it fills forward, as intended. The others name their row. */
const NEVER_A_TOTAL = new Set(['last', 'any_value', 'nth_value']);

const defaultFrame: Rule = (site) => {
  const { column, spec, calls } = site;
  if (spec.frame || isWholePartition(actualFrame(spec))) return undefined;
  const running = calls.filter(
    (window) =>
      !bringsOwnFrame(window.call) && !NEVER_A_TOTAL.has(mainName(window.call)) && !isSettledByFirstRow(window),
  );
  if (running.length === 0) return undefined;
  return {
    code: 'window-default-frame',
    message: `With an order and the default frame, ${running[0].call.name}() in ${column.name} is a running value that tied rows share, not one for the whole partition.`,
    path: column.path,
    span: running[0].span,
    fixes: [
      { label: 'Use the whole partition', gems: site.withFrame(running, WHOLE_PARTITION) },
      { label: 'Keep it running, row by row', gems: site.withFrame(running, RUNNING_BY_ROW) },
    ],
  };
};

const lastIsCurrent: Rule = (site) => {
  const { column, spec, calls } = site;
  const { type, end } = actualFrame(spec);
  const lasts = calls.filter((window) => picksRow(window, 'last') && showsOrder(window, column.expr, spec.partitionBy));
  if (lasts.length === 0 || end.kind !== 'currentRow') return undefined;
  return {
    code: 'window-last-is-current',
    message: `The frame ends at the current row, so ${lasts[0].call.name}() in ${column.name} gives the value of the current row${type === 'range' ? ' or of one tied with it' : ''}, not of the partition's last.`,
    path: column.path,
    span: lasts[0].span,
    // Where the frame starts is nothing to `last`, and a moving start would make it quadratic.
    fixes: [{ label: "Extend the frame to the partition's end", gems: site.withFrame(lasts, WHOLE_PARTITION) }],
  };
};

const unordered: Rule = (site) => {
  const { column, spec, calls } = site;
  if (spec.orderBy.length > 0) return undefined;
  const frame = actualFrame(spec);
  const [startsHere, endsHere] = [frame.start, frame.end].map(({ kind }) => kind === 'currentRow');
  const readsOwnRow = (window: WrittenWindowCall): boolean =>
    (startsHere && (endsHere || picksRow(window, 'first'))) || (endsHere && picksRow(window, 'last'));
  const culprits = calls.filter((window) =>
    isWholePartition(frame) ? showsOrder(window, column.expr, spec.partitionBy) : !readsOwnRow(window),
  );
  if (culprits.length === 0) return undefined;
  return {
    code: 'window-unordered',
    message: `Without an order, Spark takes the rows as they happen to arrive, so ${column.name} can change from run to run.`,
    path: column.path,
    span: culprits[0].span,
    fixes: likelyOrderKeys(site.keyChoices, spec.partitionBy).flatMap((key): Fix[] => {
      const gems = site.withOrder(culprits, key);
      return gems ? [{ label: `Order by ${key}`, gems }] : [];
    }),
  };
};

const quadratic: Rule = (site) => {
  if (!isQuadratic(site.spec)) return undefined;
  return {
    code: 'window-quadratic',
    message: `The frame of ${site.column.name} runs from a moving start to the partition's end, which Spark recomputes for every row, so a large partition takes very long.`,
    path: site.column.path,
    span: site.calls[0].span,
    fixes: isReversible(site) ? [{ label: 'Reverse the order and the frame', gems: site.reversed() }] : [],
  };
};

const noPartition: Rule = (site) => {
  const { partitionBy, orderBy } = site.spec;
  if (!partitionBy.every((key) => isSettledBy(key, []))) return undefined;
  const ordering = orderBy.map(({ expr }) => expr);
  return {
    code: 'window-no-partition',
    message:
      'Without a partition, Spark moves all rows to one task, which is slow on large data and can run out of memory.',
    ...site.partitionPlace,
    fixes: likelyPartitionKeys(site.keyChoices, ordering).map((key) => ({
      label: `Partition by ${key}`,
      gems: site.withPartition(key),
    })),
  };
};

function applyRules(rules: readonly Rule[], site: WindowSite): Finding[] {
  return rules.flatMap((rule) => rule(site) ?? []).map((advice) => ({ severity: 'warning', ...advice }));
}

/** The advice that needs no data, for a site with at least one call. The runtime adds what the sample shows. */
export function adviseOnCalls(site: WindowSite): Finding[] {
  return applyRules([defaultFrame, lastIsCurrent, unordered, quadratic], site);
}

/** Apart from the rest, because all the rows of a gem share one partition. */
export function adviseOnPartition(site: WindowSite): Finding[] {
  return applyRules([noPartition], site);
}
