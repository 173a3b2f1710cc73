import {
  UNKNOWN,
  descendantsOf,
  exprKey,
  type Expr,
  type Schema,
  type SortKey,
  type WindowExpr,
  type WindowSpec,
} from '@gemline/expr';
import { isBlank, sameName } from '../../names';
import { literalOf } from '../../plan/build-plan';
import type { Plan } from '../../plan/plan';
import { readColumns } from '../advice-parts';
import { addColumn } from '../column-stages';
import { ONE_INPUT, type GemKind, type Lowering } from '../gem-kind';
import { allOf, resolveKey, resolveOrder, rowScope } from '../common-rules';
import { resolveFrame } from './resolve-frame';
import { adviseOnWindow, type ResolvedUse } from './window-advice';
import { windowConfig, type WindowConfig } from './window-config';
import { withFrameFix } from './window-fixes';

interface Keys {
  readonly partitionBy?: readonly Expr[];
  readonly orderBy?: readonly SortKey[];
}

/** Stands in for what has an error, so that the rows are still checked and do not repeat it. */
const UNRESOLVED: Expr = { kind: 'literal', type: UNKNOWN, value: null };
const UNRESOLVED_ORDER: readonly SortKey[] = [{ expr: literalOf(0), direction: 'asc', nulls: 'first' }];

const EXPRESSION_REQUIRED = {
  code: 'window-use-required',
  message: 'Write an expression, such as row_number() or sum(amount).',
};

function resolveKeys(config: WindowConfig, schema: Schema, lowering: Lowering): Keys {
  const scope = rowScope(lowering, "a window's keys", schema);
  return {
    partitionBy: allOf(
      config.partitionBy.map((text, index) => resolveKey(lowering, text, ['partitionBy', index], scope)),
    ),
    orderBy: resolveOrder(lowering, config.orderBy, scope),
  };
}

function keyExpressions({ partitionBy = [], orderBy = [] }: Keys): Expr[] {
  return [...partitionBy, ...orderBy.map(({ expr }) => expr)];
}

/** The calls that are taken over the gem's window, as opposed to an OVER clause of their own. */
function callsOver(spec: WindowSpec, expr: Expr): WindowExpr[] {
  return [...descendantsOf(expr)]
    .filter((node) => node.kind === 'window')
    .filter((node) => exprKey(node) === exprKey({ ...node, spec }));
}

function resolveUse(
  config: WindowConfig,
  index: number,
  keys: Keys,
  schema: Schema,
  lowering: Lowering,
): ResolvedUse | undefined {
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
  return expr && isSound
    ? { index, column: { name: target, expr, path }, spec, calls: callsOver(spec, expr) }
    : undefined;
}

export const windowFunctionGem: GemKind<WindowConfig> = {
  config: windowConfig,
  category: 'Transform',
  summary: 'Rank and total within groups',
  describe: ({ partitionBy, windowUse }) =>
    [windowUse.map(({ target }) => target).join(', '), partitionBy.join(', ')]
      .filter((part) => !isBlank(part))
      .join(' per '),
  inputs: ONE_INPUT,

  lower(config, lowering) {
    let plan: Plan = lowering.inputs[0];
    let keys = resolveKeys(config, plan.schema, lowering);
    if (config.windowUse.length === 0) {
      resolveFrame(config.frame, keys.orderBy, ['frame'], lowering);
      return lowering.fail('window-use-required', 'Add a column to compute, such as row_number() or sum(amount).', [
        'windowUse',
      ]);
    }
    const uses = allOf(
      config.windowUse.map(({ target }, index) => {
        const use = resolveUse(config, index, keys, plan.schema, lowering);
        plan = addColumn(plan, use?.column ?? { name: target, expr: UNRESOLVED });
        // As with chained withColumn, later rows take their keys from the column that replaced the old one.
        const replacesKey = readColumns(keyExpressions(keys)).some((name) => sameName(name, target));
        if (replacesKey && index < config.windowUse.length - 1) keys = resolveKeys(config, plan.schema, lowering);
        return use;
      }),
    );
    if (!uses) return undefined;
    adviseOnWindow(config, uses, lowering);
    return plan;
  },
};
