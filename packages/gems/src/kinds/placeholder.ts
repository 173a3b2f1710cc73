import { z } from 'zod';
import { PIPELINE_LIMITS, type PlaceholderConfig } from '../model';
import type { GemKind } from './rules';

/** It is not in the palette: reading a file makes one for each gem that cannot be read. */
export const placeholderGem: GemKind<PlaceholderConfig> = {
  config: z.custom<PlaceholderConfig>(),
  category: 'Advanced',
  summary: 'Kept as it was saved',
  describe: ({ savedType }) => savedType,
  // With labels, even none, each input keeps its place.
  inputs: { min: 0, max: PIPELINE_LIMITS.inputs, labels: [] },
  ports: ({ ports }) => ports,
  lower: ({ reason }, lowering) => lowering.fail('invalid-pipeline', reason),
};
