import type { z } from 'zod';
import { list, openObject, sqlField, targetConfig } from '../../model';
import { cellConfig } from '../rules';

export const aggregateConfig = openObject({
  groupBy: list(targetConfig),
  aggregates: list(targetConfig),
  pivot: openObject({ column: sqlField, values: list(cellConfig) }).optional(),
});
export type AggregateConfig = z.infer<typeof aggregateConfig>;
