import { z } from 'zod';
import { text } from '../../file/config-parts';
import { openObject } from '../../file/open-object';
import { optionsConfig } from '../source/source-config';

export const TARGET_FORMATS = ['csv', 'json', 'parquet', 'orc', 'delta', 'table', 'jdbc'] as const;
export type TargetFormat = (typeof TARGET_FORMATS)[number];

export const targetGemConfig = openObject({
  format: z.string().default('csv'),
  path: text.describe('A folder, a URI or the name of a table.'),
  mode: z.enum(['error', 'overwrite', 'append', 'ignore']).default('error'),
  partitionBy: z.array(z.string()).optional(),
  options: optionsConfig.optional().describe("Options of Spark's writer."),
});
export type TargetConfig = z.infer<typeof targetGemConfig>;
