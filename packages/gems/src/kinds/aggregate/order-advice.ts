import { childrenOf, descendantsOf, quoteName, type Expr } from '@gemline/expr';
import { freeName, type Fix, type Gem, type OrderKey } from '../../model';
import { namesOf, type AggregatePlan } from '../../plan';
import { likelyOrderKeys } from '../advice/likely-keys';
import { refusesOrder, showsOrder } from '../advice/order-dependence';
import { replacementChain } from '../advice/replacement-chain';
import { describeOrder, type Lowering } from '../rules';
import { WHOLE_PARTITION } from '../window/spec/frames';
import type { AggregateConfig } from './aggregate-config';

/** The keys of the OrderBy above, looking past gems that only remove rows. */
function orderAbove({ gem, pipeline }: Lowering): OrderKey[] | undefined {
  const gemAbove = ({ inputs }: Gem): Gem | undefined => pipeline.gems.find(({ id }) => id === inputs[0]);
  let above = gemAbove(gem);
  while (above && (above.disabled || above.type === 'Filter' || above.type === 'Limit')) above = gemAbove(above);
  return above?.type === 'OrderBy' ? above.config.orderBy : undefined;
}

/** Whether it means the same over an ordered window. An unknown function may be an aggregate, and would get none. */
function fitsWindow(expr: Expr): boolean {
  if (expr.kind === 'aggregate') return !expr.distinct && !expr.filter && !refusesOrder(expr);
  const mayAggregate = expr.kind === 'opaque' && !descendantsOf(expr).some(({ kind }) => kind === 'aggregate');
  return !mayAggregate && childrenOf(expr).every(fitsWindow);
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
  const calls = plan.aggregates.flatMap(({ expr, path }) =>
    descendantsOf(expr).flatMap((call) => (call.kind === 'aggregate' ? [{ call, expr, path }] : [])),
  );
  const cellKeys = plan.pivot ? [...keys, plan.pivot.column] : keys;
  const culprit = calls.find(({ call, expr }) => showsOrder(call, expr, cellKeys));
  if (!culprit) return;

  const sortedBy = orderAbove(lowering);
  const orders = sortedBy
    ? [sortedBy]
    : likelyOrderKeys(plan.input.schema, keys).map((expression): OrderKey[] => [{ expression, direction: 'asc' }]);
  const canRewrite = !plan.pivot && plan.aggregates.every(({ expr }) => fitsWindow(expr));
  lowering.report({
    severity: 'warning',
    code: 'aggregate-order-dependent',
    message: `${culprit.call.name}() will see each group's rows in an order that can change from run to run, because grouping loses ${sortedBy ? 'the order that the OrderBy above made' : 'any order'}.`,
    path: culprit.path,
    span: culprit.call.span,
    fixes: canRewrite ? orders.map((orderBy) => asWindowAndFilter(config, plan, orderBy, lowering)) : [],
  });
}
