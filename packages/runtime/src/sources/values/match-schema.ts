import { counted, type FileFormat, type SourceColumn } from '@gemline/gems';
import { excerpt } from '../errors/excerpt';
import { DETECT_AGAIN, SourceError } from '../errors/source-error';

/**
 * The declaration for each column of the file. A schema is matched by name where the file has all its names, and
 * columns that it lacks are left out. Otherwise a table of cells is matched by position, as Spark does, which renames.
 */
export function matchSchema(
  format: FileFormat,
  names: readonly string[],
  schema: readonly SourceColumn[],
): SourceColumn[] {
  if (schema.length === 0) return names.map((name) => ({ name }));
  const declared = new Map(schema.map((column) => [column.name.toLowerCase(), column]));
  const inFile = new Set(names.map((name) => name.toLowerCase()));
  const missing = schema.filter(({ name }) => !inFile.has(name.toLowerCase()));
  if (missing.length === 0) return names.map((name) => declared.get(name.toLowerCase()) ?? { name, skip: true });

  const isByPosition = format === 'csv' || format === 'xlsx';
  const hasMoved = schema.some(
    ({ name }, index) => inFile.has(name.toLowerCase()) && name.toLowerCase() !== names[index]?.toLowerCase(),
  );
  if (isByPosition && schema.length === names.length && !hasMoved) return [...schema];
  const message =
    `The schema does not fit the file, which has no column ${missing.map(({ name }) => name).join(', ')}. ` +
    `The file has ${counted(names.length, 'column')}: ${excerpt(names.join(', '), 300)}.`;
  throw new SourceError('schema-mismatch', message, { choices: [DETECT_AGAIN] });
}
