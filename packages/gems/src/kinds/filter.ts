import type { z } from 'zod';
import { openObject, sqlField } from '../model';
import { filter } from '../plan';
import { ONE_INPUT, type GemKind } from './rules';

const config = openObject({ condition: sqlField });

export const filterGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Keep the rows that meet a condition',
  keywords: 'where having keep remove rows condition',
  describe: ({ condition }) => condition,
  inputs: ONE_INPUT,

  lower({ condition }, lowering) {
    const [input] = lowering.inputs;
    const path = ['condition'];
    const expr = lowering.condition(condition, path, 'a Filter', input.schema);
    return expr && filter(input, { expr, path });
  },
};
