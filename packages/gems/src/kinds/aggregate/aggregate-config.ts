import type { z } from 'zod';
import { list, targetConfig, text } from '../../file/config-parts';
import { openObject } from '../../file/open-object';
import { cellConfig } from '../table/cell-value';

export const aggregateConfig = openObject({
  groupBy: list(targetConfig),
  aggregates: list(targetConfig),
  pivot: openObject({ column: text, values: list(cellConfig) }).optional(),
});
export type AggregateConfig = z.infer<typeof aggregateConfig>;
