import {
  effectiveFrame,
  exprKey,
  findFunction,
  type AggregateExpr,
  type WindowExpr,
  type WindowSpec,
} from '@gemline/expr';
import type { Finding } from '../../diagnostic';
import { sameName } from '../../names';
import type { NamedExpr } from '../../plan/plan';
import { dependsOnOrder, isOrderErased, likelyOrderKeys, likelyPartitionKeys, readColumns } from '../advice-parts';
import type { Lowering } from '../gem-kind';
import { RUNNING_BY_ROW, WHOLE_PARTITION, effectiveFrameConfig } from './frames';
import type { WindowConfig } from './window-config';
import { renameTargetFix, takesAnyFrame, windowFix, withOrder, withRowFrame, withRowReversed } from './window-fixes';

/** One WindowUse row, resolved. */
export interface ResolvedUse {
  readonly index: number;
  readonly column: NamedExpr;
  readonly spec: WindowSpec;
  /** Its calls over the gem's window. */
  readonly calls: readonly WindowExpr[];
}

interface Subject {
  readonly config: WindowConfig;
  readonly uses: readonly ResolvedUse[];
  readonly lowering: Lowering;
}

type Advice = Omit<Finding, 'severity'>;
type RowRule = (use: ResolvedUse, subject: Subject) => Advice | undefined;

const PICKS_A_ROW = new Set(['first', 'first_value', 'last', 'last_value', 'any_value']);

function isLast({ name, ignoreNulls }: AggregateExpr): boolean {
  return (name === 'last' || name === 'last_value') && !ignoreNulls;
}

/** The minimum of an ascending key is on the first row, so its running value is the total. Leading nulls aside. */
function isSettledByFirstRow({ call, spec }: WindowExpr): boolean {
  const [{ expr, direction, nulls }] = spec.orderBy;
  const isOwnExtreme = call.name === (direction === 'asc' ? 'min' : 'max') && exprKey(call.args[0]) === exprKey(expr);
  return isOwnExtreme && nulls === 'last';
}

const defaultFrame: RowRule = ({ index, column, spec, calls }, { config, lowering }) => {
  if (spec.frame || spec.orderBy.length === 0) return undefined;
  const running = calls.find(
    (node) =>
      findFunction(node.call.name)?.kind === 'aggregate' &&
      !PICKS_A_ROW.has(node.call.name) &&
      !isSettledByFirstRow(node),
  );
  if (!running) return undefined;
  const choices = [
    windowFix('Use the whole partition', lowering, withRowFrame(config, index, WHOLE_PARTITION)),
    windowFix('Keep it running, row by row', lowering, withRowFrame(config, index, RUNNING_BY_ROW)),
  ];
  return {
    code: 'window-default-frame',
    message: `With an order and the default frame, ${running.call.name}() in ${column.name} is a running value that tied rows share, not one for the whole partition.`,
    path: column.path,
    span: running.span,
    fixes: calls.every(takesAnyFrame) ? choices : [],
  };
};

const lastIsCurrent: RowRule = ({ index, column, spec, calls }, { config, lowering }) => {
  const last = calls.find(({ call }) => isLast(call) && dependsOnOrder(call, spec.partitionBy));
  const { type, end } = effectiveFrame(spec);
  if (!last || end.kind !== 'currentRow') return undefined;
  const frame = calls.every(({ call }) => isLast(call))
    ? WHOLE_PARTITION
    : {
        ...effectiveFrameConfig(config.windowUse[index].frame ?? config.frame, true),
        end: 'unboundedFollowing' as const,
      };
  return {
    code: 'window-last-is-current',
    message: `The frame ends at the current row, so ${last.call.name}() in ${column.name} gives the value of the current row${type === 'range' ? ' or of one tied with it' : ''}, not of the partition's last.`,
    path: column.path,
    span: last.span,
    fixes: calls.every(takesAnyFrame)
      ? [windowFix("Extend the frame to the partition's end", lowering, withRowFrame(config, index, frame))]
      : [],
  };
};

const unordered: RowRule = ({ column, spec, calls }, { config, lowering }) => {
  const { start, end } = effectiveFrame(spec);
  if (spec.orderBy.length > 0 || (start.kind === 'currentRow' && end.kind === 'currentRow')) return undefined;
  const isPartial = start.kind !== 'unboundedPreceding' || end.kind !== 'unboundedFollowing';
  const culprit = calls.find(
    (node) => isPartial || (dependsOnOrder(node.call, spec.partitionBy) && !isOrderErased(node, column.expr)),
  );
  if (!culprit) return undefined;
  return {
    code: 'window-unordered',
    message: `Without an order, Spark takes the rows as they happen to arrive, so ${column.name} can change from run to run.`,
    path: column.path,
    span: culprit.span,
    fixes: likelyOrderKeys(lowering.inputs[0].schema, spec.partitionBy).map((key) =>
      windowFix(`Order by ${key}`, lowering, withOrder(config, key)),
    ),
  };
};

const quadratic: RowRule = ({ index, column, spec, calls }, { config, lowering }) => {
  const { start, end } = effectiveFrame(spec);
  if (calls.length === 0 || start.kind === 'unboundedPreceding' || end.kind !== 'unboundedFollowing') return undefined;
  const isReversible =
    spec.orderBy.length > 0 &&
    calls.every(({ call }) => call.name !== 'nth_value' && !PICKS_A_ROW.has(call.name) && !dependsOnOrder(call, []));
  return {
    code: 'window-quadratic',
    message: `The frame of ${column.name} runs from a moving start to the partition's end, which Spark 3.5 recomputes for every row, so a large partition takes very long.`,
    path: column.path,
    fixes: isReversible
      ? [windowFix('Reverse the order and the frame', lowering, ...withRowReversed(config, index))]
      : [],
  };
};

const keyOverwritten: RowRule = ({ index, column, spec }, { config, uses, lowering }) => {
  const keyColumns = readColumns([...spec.partitionBy, ...spec.orderBy.map(({ expr }) => expr)]);
  const later = uses.find((use) => use.index > index && use.calls.length > 0);
  if (!later || !keyColumns.some((name) => sameName(name, column.name))) return undefined;
  return {
    code: 'window-key-overwritten',
    message: `This row replaces ${column.name}, so ${later.column.name} is partitioned or ordered by the new values, not by those of the input.`,
    path: ['windowUse', index, 'target'],
    fixes: [renameTargetFix(config, index, lowering)],
  };
};

function noPartition({ config, uses, lowering }: Subject): Advice | undefined {
  const spec = uses.find(({ calls }) => calls.length > 0)?.spec;
  if (!spec || readColumns(spec.partitionBy).length > 0) return undefined;
  const keys = likelyPartitionKeys(
    lowering.inputs[0].schema,
    spec.orderBy.map(({ expr }) => expr),
  );
  return {
    code: 'window-no-partition',
    message:
      'Without a partition, Spark moves all rows to one task, which is slow on large data and can run out of memory.',
    path: ['partitionBy'],
    fixes: keys.map((key) => windowFix(`Partition by ${key}`, lowering, { ...config, partitionBy: [key] })),
  };
}

const ROW_RULES = [defaultFrame, lastIsCurrent, unordered, quadratic, keyOverwritten];

/** The advice that needs no data. The runtime adds what the sample shows. */
export function adviseOnWindow(config: WindowConfig, uses: readonly ResolvedUse[], lowering: Lowering): void {
  const subject = { config, uses, lowering };
  for (const advice of [...uses.flatMap((use) => ROW_RULES.map((rule) => rule(use, subject))), noPartition(subject)]) {
    if (advice) lowering.report({ severity: 'warning', ...advice });
  }
}
