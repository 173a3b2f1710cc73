import { MAX_INT } from '@gemline/expr';
import { z } from 'zod';
import { counted, openObject } from '../model';
import { checkCount, ONE_INPUT, type GemKind } from './rules';

const config = openObject({
  count: z.number().default(100),
  offset: z.number().optional().describe('The rows to skip first.'),
});

export const limitGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Keep the first rows',
  keywords: 'top head first',
  describe: ({ count, offset }) =>
    offset
      ? `Skip ${counted(offset, 'row')}${count + offset < MAX_INT ? `, keep ${count}` : ''}`
      : `First ${counted(count, 'row')}`,
  inputs: ONE_INPUT,

  lower({ count, offset }, lowering) {
    const [input] = lowering.inputs;
    if (!checkCount(lowering, count, 0)) return undefined;
    if (offset && !(Number.isInteger(offset) && offset > 0 && count + offset <= MAX_INT))
      return lowering.fail('out-of-range', `The rows to skip must be a whole number from 0 to ${MAX_INT - count}.`, [
        'offset',
      ]);
    return { kind: 'limit', input, count, ...(offset && { offset }), schema: input.schema };
  },
};
