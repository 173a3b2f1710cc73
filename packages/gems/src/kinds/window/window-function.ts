import { UNKNOWN, type Expr, type Frame, type FrameBound, type Schema, type SortKey } from '@gemline/expr';
import { checkFrame, foldConstant, resolveExpression } from '@gemline/expr/internal';
import { findCalls, isBlank, type BoundConfig, type ConfigPath, type FrameConfig } from '../../model';
import { addColumn, literalOf, type Plan } from '../../plan';
import { allOf, ONE_INPUT, rowScope, type GemKind, type Lowering } from '../rules';
import { mayUseGemWindow } from './advice/call-traits';
import { withFrameFix } from './advice/error-fixes';
import { adviseOnTabs } from './advice/tab-advice';
import type { WindowCalls } from './advice/window-site';
import { boundParts } from './spec/frames';
import { writtenWindowCalls } from './spec/over-clause';
import { windowConfig, type WindowConfig, type WindowUse } from './spec/window-config';
import { keysRead, resolveWindowKeys, type WindowKeys } from './spec/window-keys';

function resolveBound(bound: BoundConfig, path: ConfigPath, lowering: Lowering): FrameBound | undefined {
  const { kind, offset: text } = boundParts(bound);
  if (kind !== 'preceding' && kind !== 'following') return { kind };
  if (isBlank(text))
    return lowering.fail('window-frame-invalid', 'Give the offset, such as 3 or INTERVAL 7 DAYS.', path);
  // A parameter is no constant here: the job could be given another value.
  const { expr, problems } = resolveExpression(text, { ...rowScope(lowering, 'a frame'), parameters: new Map() });
  const offset = expr && foldConstant(expr, lowering.semantics);
  if (offset) return { kind, offset };
  const reason = expr ? `${text} is not.` : problems[0].message;
  return lowering.fail(
    'window-frame-invalid',
    `An offset must be a constant, such as 3 or INTERVAL 7 DAYS. ${reason}`,
    path,
  );
}

/** Gives no `frame` for Spark's default, and nothing at all after an error. Without `orderBy`, the order has errors of its own. */
function resolveFrame(
  config: FrameConfig | undefined,
  orderBy: readonly SortKey[] | undefined,
  path: ConfigPath,
  lowering: Lowering,
): { frame?: Frame } | undefined {
  if (!config || config.type === 'default') return {};
  const start = resolveBound(config.start, [...path, 'start'], lowering);
  const end = resolveBound(config.end, [...path, 'end'], lowering);
  if (!start || !end || !orderBy) return undefined;
  const frame = { type: config.type, start, end };
  const problems = checkFrame(frame, orderBy, lowering.semantics);
  for (const { code, message, part } of problems)
    lowering.fail(code, message, [...path, part === 'order' ? 'type' : part]);
  return problems.length === 0 ? { frame } : undefined;
}

/** Stands in for what has an error, so that the rows are still checked and do not repeat it. */
const UNRESOLVED: Expr = { kind: 'literal', type: UNKNOWN, value: null };
const UNRESOLVED_ORDER: readonly SortKey[] = [{ expr: literalOf(0), direction: 'asc', nulls: 'first' }];

const EXPRESSION_REQUIRED = {
  severity: 'error',
  code: 'window-use-required',
  message: 'Write an expression, such as row_number() or sum(amount).',
} as const;

function mayNeedKeys({ expression }: WindowUse): boolean {
  return findCalls(expression, mayUseGemWindow).length > 0;
}

function resolveUse(
  config: WindowConfig,
  index: number,
  keys: WindowKeys,
  schema: Schema,
  lowering: Lowering,
): WindowCalls | undefined {
  const { target, expression, frame: override } = config.windowUse[index];
  const path = ['windowUse', index, 'expression'];
  const framed = resolveFrame(
    override ?? config.frame,
    keys.orderBy,
    override ? ['windowUse', index, 'frame'] : ['frame'],
    lowering,
  );
  if (isBlank(target))
    lowering.fail('window-use-required', 'Name the column that this row computes.', ['windowUse', index, 'target']);

  const spec = { partitionBy: keys.partitionBy ?? [], orderBy: keys.orderBy ?? UNRESOLVED_ORDER, ...framed };
  const expr = lowering.resolve(expression, path, lowering.scope(schema, { kind: 'window', spec }), (problem) =>
    isBlank(expression) ? { ...problem, ...EXPRESSION_REQUIRED } : withFrameFix(problem, config, index, lowering),
  );
  const isSound = framed && keys.partitionBy && keys.orderBy && !isBlank(target);
  if (!expr || !isSound) return undefined;
  const column = { name: target, expr, path };
  const calls = [...writtenWindowCalls(lowering.gem, column)].flatMap(([call, clause]) => (clause ? [] : [call]));
  return { column, spec, calls };
}

export const windowFunctionGem: GemKind<WindowConfig> = {
  config: windowConfig,
  category: 'Transform',
  summary: 'Rank and total within groups',
  keywords: 'over partition rank running total cumulative moving average lag lead previous top',
  describe: ({ partitionBy, windowUse }) =>
    [windowUse.map(({ target }) => target).join(', '), partitionBy.join(', ')]
      .filter((part) => !isBlank(part))
      .join(' per '),
  inputs: ONE_INPUT,

  lower(config, lowering) {
    let plan: Plan = lowering.inputs[0];
    let keys = resolveWindowKeys(config, plan.schema, lowering);
    if (config.windowUse.length === 0) {
      resolveFrame(config.frame, keys.orderBy, ['frame'], lowering);
      return lowering.fail('window-use-required', 'Add a column to compute, such as row_number() or sum(amount).', [
        'windowUse',
      ]);
    }
    const rows = allOf(
      config.windowUse.map(({ target }, index) => {
        const use = resolveUse(config, index, keys, plan.schema, lowering);
        plan = addColumn(plan, use?.column ?? { name: target, expr: UNRESOLVED });
        // As with chained withColumn, later rows take their keys from the column that replaced the old one.
        if (keysRead(keys, target) && config.windowUse.slice(index + 1).some(mayNeedKeys)) {
          keys = resolveWindowKeys(config, plan.schema, lowering);
        }
        return use;
      }),
    );
    if (!rows) return undefined;
    adviseOnTabs({ config, rows, lowering }).forEach(lowering.report);
    return plan;
  },
};
