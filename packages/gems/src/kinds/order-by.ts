import type { z } from 'zod';
import { list, openObject, orderKeyConfig } from '../model';
import { describeOrder, ONE_INPUT, resolveOrder, rowScope, type GemKind } from './rules';

const config = openObject({ orderBy: list(orderKeyConfig) });

export const orderByGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Sort the rows',
  keywords: 'sort arrange',
  describe: ({ orderBy }) => describeOrder(orderBy),
  inputs: ONE_INPUT,

  lower({ orderBy }, lowering) {
    const [input] = lowering.inputs;
    if (orderBy.length === 0) return lowering.fail('required', 'Add a column to sort by.', ['orderBy']);
    const keys = resolveOrder(lowering, orderBy, rowScope(lowering, 'an OrderBy'));
    return keys && { kind: 'sort', input, keys, schema: input.schema };
  },
};
