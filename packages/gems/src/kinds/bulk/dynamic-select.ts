import { z } from 'zod';
import { openObject } from '../../model/config-parts';
import { drop, namesOf, project } from '../../plan/build-plan';
import { describeSelection, resolveSelection, selectionConfig } from '../rules/column-selection';
import { ONE_INPUT, type GemKind } from '../rules/gem-kind';

const config = openObject({
  columns: selectionConfig.prefault({ by: 'names' }),
  action: z.enum(['keep', 'drop']).default('keep'),
});

export const dynamicSelectGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Clean',
  summary: 'Keep or drop columns by type or by name',
  keywords: 'choose remove pattern wildcard',
  describe: ({ action, columns }) => `${action === 'keep' ? 'Keep' : 'Drop'} ${describeSelection(columns)}`,
  inputs: ONE_INPUT,

  lower({ columns, action }, lowering) {
    const [input] = lowering.inputs;
    const fields = resolveSelection(lowering, columns);
    if (!fields || action === 'keep') return fields && project(input, fields);
    if (fields.length < input.schema.length) return drop(input, namesOf(fields));
    return lowering.fail('no-columns', 'This would drop every column.', ['columns']);
  },
};
