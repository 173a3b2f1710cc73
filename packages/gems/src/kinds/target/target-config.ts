import { z } from 'zod';
import { columnName, openObject, text } from '../../model';
import { optionsConfig } from '../formats/source-config';

export const TARGET_FORMATS = ['csv', 'json', 'parquet', 'orc', 'delta', 'table', 'jdbc'] as const;
export type TargetFormat = (typeof TARGET_FORMATS)[number];

export const targetGemConfig = openObject({
  format: z.string().default('csv'),
  path: text.describe('A folder, a URI or the name of a table.'),
  mode: z.enum(['error', 'overwrite', 'append', 'ignore']).default('error'),
  partitionBy: z.array(columnName).optional(),
  overwritePartitions: z
    .enum(['all', 'written'])
    .optional()
    .describe('Which partitions an overwrite replaces: all, or only those that get rows.'),
  schemaChange: z
    .enum(['keep', 'add', 'replace'])
    .optional()
    .describe("For Delta and catalog tables: keep the table's columns, add new ones, or replace them on overwrite."),
  options: optionsConfig.optional().describe("Options of Spark's writer."),
});
export type TargetConfig = z.infer<typeof targetGemConfig>;
