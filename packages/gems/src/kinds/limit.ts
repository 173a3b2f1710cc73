import { z } from 'zod';
import { counted, openObject } from '../model';
import { checkCount, ONE_INPUT, type GemKind } from './rules';

const config = openObject({ count: z.number().default(100) });

export const limitGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Keep the first rows',
  keywords: 'top head first',
  describe: ({ count }) => `First ${counted(count, 'row')}`,
  inputs: ONE_INPUT,

  lower({ count }, lowering) {
    const [input] = lowering.inputs;
    return checkCount(lowering, count, 0) ? { kind: 'limit', input, count, schema: input.schema } : undefined;
  },
};
