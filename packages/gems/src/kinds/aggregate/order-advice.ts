import { descendantsOf, quoteName, type AggregateExpr, type Expr } from '@gemline/expr';
import type { Fix } from '../../diagnostic';
import type { OrderKey } from '../../file/config-parts';
import { freeName } from '../../names';
import { namesOf } from '../../plan/build-plan';
import type { AggregatePlan } from '../../plan/plan';
import { dependsOnOrder, isOrderErased, likelyOrderKeys, replacementChain } from '../advice-parts';
import type { Lowering } from '../gem-kind';
import { describeOrder } from '../common-rules';
import { WHOLE_PARTITION } from '../window/frames';
import type { AggregateConfig } from './aggregate-config';

function callsIn(expr: Expr): AggregateExpr[] {
  return [...descendantsOf(expr)].filter((node) => node.kind === 'aggregate');
}

/** Computes every aggregate over its whole group in the given order, then keeps one row of each group. */
function asWindowAndFilter(config: AggregateConfig, plan: AggregatePlan, orderBy: OrderKey[], lowering: Lowering): Fix {
  const taken = namesOf(plan.input.schema);
  const claim = (base: string): string => {
    taken.push(freeName(base, taken));
    return taken[taken.length - 1];
  };
  const windowUse = config.aggregates.map(({ expression }, index) => ({
    target: claim(plan.aggregates[index].name),
    expression,
  }));
  const rowNumber = claim('row_number');
  const columns = [
    ...config.groupBy.map(({ expression }, index) => ({ target: plan.groupBy[index].name, expression })),
    ...windowUse.map(({ target }, index) => ({ target: plan.aggregates[index].name, expression: quoteName(target) })),
  ];
  const gems = replacementChain(lowering, [
    {
      type: 'WindowFunction',
      name: 'window',
      config: {
        partitionBy: config.groupBy.map(({ expression }) => expression),
        orderBy,
        frame: WHOLE_PARTITION,
        windowUse: [...windowUse, { target: rowNumber, expression: 'row_number()', frame: { type: 'default' } }],
      },
    },
    { type: 'Filter', name: 'one_per_group', config: { condition: `${quoteName(rowNumber)} = 1` } },
    { type: 'Reformat', name: 'columns', config: { columns } },
  ]);
  return { label: `Use a window ordered by ${describeOrder(orderBy)}`, gems };
}

export function adviseOnOrder(config: AggregateConfig, plan: AggregatePlan, lowering: Lowering): void {
  const keys = plan.groupBy.map(({ expr }) => expr);
  const calls = plan.aggregates.flatMap(({ expr, path }) => callsIn(expr).map((call) => ({ call, expr, path })));
  const culprit = calls.find(({ call, expr }) => dependsOnOrder(call, keys) && !isOrderErased(call, expr));
  if (!culprit) return;

  const above = lowering.pipeline.gems.find(({ id }) => id === lowering.gem.inputs[0]);
  const sortedBy = above?.type === 'OrderBy' && !above.disabled ? above.config.orderBy : undefined;
  const orders = sortedBy
    ? [sortedBy]
    : likelyOrderKeys(plan.input.schema, keys).map((expression): OrderKey[] => [{ expression, direction: 'asc' }]);
  const fitsWindow = !plan.pivot && calls.every(({ call }) => !call.distinct && !call.filter);
  lowering.report({
    severity: 'warning',
    code: 'aggregate-order-dependent',
    message: `${culprit.call.name}() will see each group's rows in an order that can change from run to run, because grouping loses ${sortedBy ? 'the order that the OrderBy above made' : 'any order'}.`,
    path: culprit.path,
    span: culprit.call.span,
    fixes: fitsWindow ? orders.map((orderBy) => asWindowAndFilter(config, plan, orderBy, lowering)) : [],
  });
}
