import { buildCall, type Expr } from '@gemline/expr/internal';
import { z } from 'zod';
import { columnName, list, openObject, orderKeyConfig } from '../model';
import {
  columnOf,
  filter,
  literalOf,
  namesOf,
  rowCountOver,
  rowNumberOver,
  withHelperColumn,
  type Plan,
} from '../plan';
import { checkComparable, ONE_INPUT, resolveColumns, resolveOrder, reversedKey, rowScope, type GemKind } from './rules';

const config = openObject({
  keep: z.enum(['any', 'first', 'last', 'unique', 'distinct']).default('distinct'),
  keys: list(columnName),
  orderBy: list(orderKeyConfig),
});

export const deduplicateGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Remove duplicate rows',
  keywords: 'distinct unique remove duplicates',
  describe: ({ keep, keys }) => (keep === 'distinct' ? 'Distinct rows' : `Keep ${keep} per ${keys.join(', ')}`),
  inputs: ONE_INPUT,

  lower({ keep, keys: names, orderBy }, lowering) {
    const [input] = lowering.inputs;
    const { schema } = input;
    if (keep !== 'distinct' && names.length === 0)
      return lowering.fail('required', 'Choose the columns that make two rows duplicates.', ['keys']);
    const keys = keep === 'distinct' ? schema : resolveColumns(lowering, names, 'keys');
    if (!keys?.every(({ name, type }) => checkComparable(lowering, type, name, ['keys']))) return undefined;
    if (keep === 'distinct') return { kind: 'distinct', input, schema };
    if (keep === 'any') return { kind: 'distinct', input, keys: namesOf(keys), schema };

    const keepOnes = (plan: Plan, helper: Expr): Plan =>
      filter(plan, { expr: buildCall('=', [helper, literalOf(1)], lowering.semantics) });
    if (keep === 'unique') return withHelperColumn(input, 'copies', rowCountOver(keys.map(columnOf)), keepOnes);

    if (orderBy.length === 0) {
      return lowering.fail('required', `Add an order: without one, no row is the ${keep} in Spark.`, ['orderBy']);
    }
    const order = resolveOrder(
      lowering,
      keep === 'last' ? orderBy.map(reversedKey) : orderBy,
      rowScope(lowering, 'a Deduplicate'),
    );
    return order && withHelperColumn(input, 'row_number', rowNumberOver(keys.map(columnOf), order), keepOnes);
  },
};
