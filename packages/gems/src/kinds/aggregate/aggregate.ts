import { descendantsOf, formatValue, isNumeric, type Field, type LiteralExpr } from '@gemline/expr';
import type { Semantics } from '@gemline/expr/internal';
import { isBlank } from '../../model';
import { fieldOf, namesOf, type AggregatePlan, type NamedExpr } from '../../plan';
import {
  allOf,
  cellCast,
  checkDistinctNames,
  checkGroupable,
  ONE_INPUT,
  resolveKey,
  resolveTargets,
  rowScope,
  tryCell,
  type GemKind,
  type Lowering,
} from '../rules';
import { aggregateConfig, type AggregateConfig } from './aggregate-config';
import { withSubtotals } from './subtotals';
import { adviseOnOrder } from './order-advice';

type Pivot = NonNullable<AggregatePlan['pivot']>;

/** The position of the argument that must be a constant. */
const CONSTANT_ARGUMENTS = new Map([
  ['percentile', 1],
  ['max_by', 2],
  ['min_by', 2],
]);

/** The values are listed, not found in the data: the columns must be known before the job runs. */
function resolvePivot(
  { column: text, values: cells }: NonNullable<AggregateConfig['pivot']>,
  lowering: Lowering,
): Pivot | undefined {
  const column = resolveKey(lowering, text, ['pivot', 'column'], rowScope(lowering, 'a pivot column'));
  if (!column) return undefined;
  if (cells.length === 0) return lowering.fail('required', 'List the values that become columns.', ['pivot', 'values']);
  const cast = cellCast(column.type, lowering.semantics);
  const values = allOf(
    cells.map((cell, index): LiteralExpr | undefined => {
      const result = tryCell(cast, cell);
      if ('failure' in result) return lowering.fail('invalid-cell', result.failure, ['pivot', 'values', index]);
      return { kind: 'literal', type: column.type, value: result.value };
    }),
  );
  return values && { column, values };
}

/** Spark names a pivoted column after its value, and adds the aggregate's name when there are several. */
function pivotedFields({ values }: Pivot, aggregates: readonly NamedExpr[], semantics: Semantics): Field[] {
  return values.flatMap(({ value, type }) => {
    const label = formatValue(value, type, semantics.timeZone) ?? 'null';
    return aggregates.map(({ name, expr }) => ({
      name: aggregates.length === 1 ? label : `${label}_${name}`,
      type: expr.type,
    }));
  });
}

/**
 * Unless every result is a number or a boolean, Spark pivots by wrapping each argument in a condition, and then refuses
 * one that had to be a constant.
 */
function checkPivotable(aggregates: readonly NamedExpr[], lowering: Lowering): boolean {
  const other = aggregates.find(
    ({ expr: { type } }) => !isNumeric(type) && type.kind !== 'boolean' && type.kind !== 'unknown',
  );
  if (!other) return true;
  for (const { expr, path } of aggregates) {
    for (const node of descendantsOf(expr)) {
      if (node.kind !== 'aggregate' || node.args.length <= (CONSTANT_ARGUMENTS.get(node.name) ?? Infinity)) continue;
      lowering.fail(
        'type-mismatch',
        `Spark cannot pivot this ${node.name}() while ${other.name} is neither a number nor a boolean.`,
        path,
      );
      return false;
    }
  }
  return true;
}

export const aggregateGem: GemKind<AggregateConfig> = {
  config: aggregateConfig,
  category: 'Transform',
  summary: 'Group rows and summarize each group',
  keywords: 'group by summarize sum count total average pivot table crosstab rollup cube subtotals',
  describe: ({ groupBy }) =>
    groupBy.length > 0
      ? `by ${groupBy.map(({ target, expression }) => target || expression).join(', ')}`
      : 'All rows as one group',
  inputs: ONE_INPUT,

  lower(config, lowering) {
    const [input] = lowering.inputs;
    if (config.aggregates.length === 0 && (config.groupBy.length === 0 || config.pivot || config.subtotals)) {
      return lowering.fail('required', 'Add an aggregate, such as count(*).', ['aggregates']);
    }
    const groupBy = resolveTargets(lowering, config.groupBy, 'groupBy', rowScope(lowering, "an Aggregate's key"));
    if (!groupBy?.every(({ name, expr, path }) => checkGroupable(lowering, expr.type, name, path))) return undefined;
    const scope = lowering.scope(input.schema, {
      kind: 'aggregate',
      groupBy: groupBy.map(({ expr }) => expr),
      hasSets: config.subtotals !== undefined,
    });
    const aggregates = resolveTargets(lowering, config.aggregates, 'aggregates', scope);
    const pivot = config.pivot && resolvePivot(config.pivot, lowering);
    if (!aggregates || (config.pivot && !(pivot && checkPivotable(aggregates, lowering)))) return undefined;

    const schema = [
      ...groupBy.map(fieldOf),
      ...(pivot ? pivotedFields(pivot, aggregates, lowering.semantics) : aggregates.map(fieldOf)),
    ];
    const isDistinct = checkDistinctNames(lowering, namesOf(schema), (index) => {
      if (index < groupBy.length) return ['groupBy', index, 'target'];
      return pivot ? ['pivot', 'values'] : ['aggregates', index - groupBy.length, 'target'];
    });
    if (!isDistinct) return undefined;
    config.groupBy.forEach(({ target }, index) => {
      if (isBlank(target)) lowering.passName(['groupBy', index, 'expression'], schema[index]);
    });
    const plan: AggregatePlan = { kind: 'aggregate', input, groupBy, aggregates, pivot, schema };
    adviseOnOrder(config, plan, lowering);
    return config.subtotals ? withSubtotals(plan, config.subtotals, lowering) : plan;
  },
};
