import type { z } from 'zod';
import { columnConfig, isBlank, list, openObject, PIPELINE_LIMITS, text } from '../model';
import { resolveSchema, type GemKind } from './rules';

const config = openObject({ python: text, scala: text, schema: list(columnConfig) });

export const scriptGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Advanced',
  summary: 'Your own Python or Scala',
  keywords: 'code python scala udf custom',
  describe: ({ python, scala }) =>
    [isBlank(python) ? [] : 'Python', isBlank(scala) ? [] : 'Scala'].flat().join(' and '),
  initial: { python: 'return in0\n', scala: 'in0\n' },
  inputs: { min: 0, max: PIPELINE_LIMITS.inputs },

  lower({ python, scala, schema: columns }, lowering) {
    const schema = resolveSchema(lowering, columns, 'schema');
    if (isBlank(python) && isBlank(scala))
      return lowering.fail('required', 'Write the script in Python, in Scala or in both.', ['python']);
    return schema && { kind: 'script', python, scala, schema };
  },
};
