import { z } from 'zod';
import { list, openObject, sqlField, targetConfig } from '../../model';
import { cellConfig } from '../rules';

export const aggregateConfig = openObject({
  groupBy: list(targetConfig),
  aggregates: list(targetConfig),
  subtotals: openObject({
    type: z.enum(['rollup', 'cube', 'sets']).default('rollup'),
    sets: z.array(z.array(z.string())).optional().describe("For `sets`: each by its keys' names."),
  }).optional(),
  pivot: openObject({ column: sqlField, values: list(cellConfig) }).optional(),
});
export type AggregateConfig = z.infer<typeof aggregateConfig>;
