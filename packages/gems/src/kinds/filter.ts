import type { z } from 'zod';
import { text } from '../file/config-parts';
import { openObject } from '../file/open-object';
import { filter } from '../plan/build-plan';
import { ONE_INPUT, type GemKind } from './gem-kind';

const config = openObject({ condition: text });

export const filterGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Keep the rows that meet a condition',
  describe: ({ condition }) => condition,
  inputs: ONE_INPUT,

  lower({ condition }, lowering) {
    const [input] = lowering.inputs;
    const path = ['condition'];
    const expr = lowering.condition(condition, path, 'a Filter', input.schema);
    return expr && filter(input, { expr, path });
  },
};
