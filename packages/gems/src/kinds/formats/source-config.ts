import { z } from 'zod';
import { newColumnField, openObject, text } from '../../model';

export const optionsConfig = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));
export type OptionsConfig = z.infer<typeof optionsConfig>;

const sourceColumnConfig = openObject({
  name: newColumnField,
  type: z.string().optional().describe('Detected when left out.'),
  format: z.string().optional().describe('How values are spelled: a Spark datetime pattern, or such as 1.234,5.'),
  nullValues: z.array(z.string()).optional().describe('Texts that stand for null, such as n/a.'),
  trim: z.boolean().optional().describe('Removes spaces around a value, inside its quotes too.'),
  skip: z.boolean().optional().describe('Leaves the column out.'),
});
export type SourceColumn = z.infer<typeof sourceColumnConfig>;

export const sourceConfig = openObject({
  format: text.describe('Detected from the file when empty.'),
  path: text.describe('A file, a folder, a URI or the name of a table.'),
  schema: z.array(sourceColumnConfig).optional(),
  options: optionsConfig.optional(),
  samplePath: z.string().optional().describe('A local file that the preview reads in place of `path`.'),
  sampleKeys: z
    .array(z.string())
    .optional()
    .describe('Samples whole partitions: every row for some values of these columns, not the first rows.'),
});
export type SourceConfig = z.infer<typeof sourceConfig>;
