import type { Field } from '@gemline/expr';
import { z } from 'zod';
import { openObject, text } from '../../model/config-parts';
import type { ConfigPath } from '../../model/config-path';
import { isBlank, snakeCase } from '../../model/names';
import { columnOf, project } from '../../plan/build-plan';
import type { Plan } from '../../plan/plan';
import { describeSelection, resolveSelection, selectionConfig } from '../rules/column-selection';
import { checkDistinctNames } from '../rules/common-rules';
import { ONE_INPUT, type GemKind, type Lowering } from '../rules/gem-kind';

const config = openObject({
  columns: selectionConfig.prefault({}),
  method: z.enum(['snake', 'camel', 'lower', 'upper', 'prefix', 'suffix', 'replace']).default('snake'),
  text: text.describe('The prefix, the suffix, or the text to replace.'),
  replacement: text,
});
type RenameConfig = z.infer<typeof config>;

function newName(name: string, { method, text: given, replacement }: RenameConfig): string {
  switch (method) {
    case 'snake':
      return snakeCase(name) || name;
    case 'camel':
      return snakeCase(name).replace(/_(.)/gu, (_, letter: string) => letter.toUpperCase()) || name;
    case 'lower':
      return name.toLowerCase();
    case 'upper':
      return name.toUpperCase();
    case 'prefix':
      return given + name;
    case 'suffix':
      return name + given;
    case 'replace':
      return given === '' ? name : name.split(given).join(replacement);
  }
}

/** Renames columns all at once, so that one may take the name that another gives up. */
export function renameAll(
  lowering: Lowering,
  input: Plan,
  nameOf: (field: Field) => string,
  path: ConfigPath,
): Plan | undefined {
  const names = input.schema.map(nameOf);
  const emptied = input.schema.find((_, index) => isBlank(names[index]));
  if (emptied) return lowering.fail('required', `This leaves ${emptied.name} without a name.`, path);
  if (!checkDistinctNames(lowering, names, () => path)) return undefined;
  if (input.schema.every(({ name }, index) => name === names[index])) return input;
  return project(
    input,
    input.schema.map((field, index) =>
      field.name === names[index] ? field : { name: names[index], expr: columnOf(field) },
    ),
  );
}

export const bulkColumnRenameGem: GemKind<RenameConfig> = {
  config,
  category: 'Clean',
  summary: 'Rename many columns by a rule',
  keywords: 'dynamic headers snake_case camelCase prefix suffix',
  describe: ({ columns }) => `Rename ${describeSelection(columns)}`,
  inputs: ONE_INPUT,

  lower(settings, lowering) {
    const fields = resolveSelection(lowering, settings.columns);
    const nameOf = (field: Field): string => (fields?.includes(field) ? newName(field.name, settings) : field.name);
    return fields && renameAll(lowering, lowering.inputs[0], nameOf, ['method']);
  },
};
