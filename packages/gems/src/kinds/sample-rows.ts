import { z } from 'zod';
import { openObject } from '../model';
import { ONE_INPUT, type GemKind } from './rules';

const config = openObject({ fraction: z.number().default(0.1), seed: z.number().default(42) });

export const sampleRowsGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Advanced',
  summary: 'Keep a random share of the rows',
  keywords: 'random',
  describe: ({ fraction }) => `About ${Number((fraction * 100).toPrecision(12))}% of rows`,
  inputs: ONE_INPUT,

  lower({ fraction, seed }, lowering) {
    const [input] = lowering.inputs;
    if (fraction < 0 || fraction > 1)
      return lowering.fail('out-of-range', 'The fraction must be from 0 to 1.', ['fraction']);
    if (!Number.isSafeInteger(seed)) return lowering.fail('out-of-range', 'The seed must be a whole number.', ['seed']);
    return { kind: 'sample', input, fraction, seed, schema: input.schema };
  },
};
