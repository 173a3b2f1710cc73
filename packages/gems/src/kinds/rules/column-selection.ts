import { sameName, type Field, type Schema } from '@gemline/expr';
import { z } from 'zod';
import { columnName, list, openObject, text } from '../../model/config-parts';
import { FAMILIES, familyOf } from '../../model/families';
import { counted } from '../../model/names';
import { matchesWildcards } from '../../model/wildcards';
import { allOf } from './common-rules';
import type { Lowering } from './gem-kind';

export const selectionConfig = openObject({
  by: z.enum(['all', 'names', 'types', 'pattern']).default('all'),
  names: list(columnName),
  types: list(z.enum(FAMILIES)),
  pattern: text.describe('Names with * and ?, in any case. Commas separate several.'),
});
export type ColumnSelection = z.infer<typeof selectionConfig>;

/** The columns that a selection picks, in the input's order. */
export function selectedColumns({ by, names, types, pattern }: ColumnSelection, schema: Schema): Field[] {
  const patterns = pattern.split(',').map((part) => part.trim().toLowerCase());
  return schema.filter((field) => {
    if (by === 'names') return names.some((name) => sameName(name, field.name));
    if (by === 'types') return types.includes(familyOf(field.type));
    return by === 'all' || patterns.some((part) => matchesWildcards(part, field.name.toLowerCase()));
  });
}

/** Resolves the selection at `columns`. One that picks nothing is an error, as the gem would do nothing in silence. */
export function resolveSelection(lowering: Lowering, selection: ColumnSelection): readonly Field[] | undefined {
  const { schema } = lowering.inputs[0];
  const listed = selection.by === 'names' ? selection.names : [];
  if (!allOf(listed.map((name, index) => lowering.column(name, ['columns', 'names', index], schema)))) return undefined;
  const fields = selectedColumns(selection, schema);
  if (fields.length > 0) return fields;
  const message = selection.by === 'names' ? 'Choose the columns.' : 'No column of the input fits this choice.';
  return lowering.fail('required', message, ['columns']);
}

export function describeSelection({ by, names, types, pattern }: ColumnSelection): string {
  if (by === 'names') return counted(names.length, 'column');
  if (by === 'types') return `${types.join(', ')} columns`;
  return by === 'all' ? 'all columns' : pattern;
}
