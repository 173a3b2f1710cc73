import { z } from 'zod';
import { openObject } from '../model/config-parts';
import { counted } from '../model/names';
import { ONE_INPUT, type GemKind } from './rules/gem-kind';
import { checkCount } from './rules/common-rules';

const config = openObject({ count: z.number().default(100) });

export const limitGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Keep the first rows',
  describe: ({ count }) => `First ${counted(count, 'row')}`,
  inputs: ONE_INPUT,

  lower({ count }, lowering) {
    const [input] = lowering.inputs;
    return checkCount(lowering, count, 0) ? { kind: 'limit', input, count, schema: input.schema } : undefined;
  },
};
