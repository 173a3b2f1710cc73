import { counted, type FileFormat, type SourceColumn } from '@gemline/gems';
import { DETECT_AGAIN, excerpt, SourceError, type ReadLog } from '../errors';

/** Spark's name for a column that has none. */
function unnamed(index: number): string {
  return `_c${index}`;
}

export function isUnnamed(name: string): boolean {
  return /^_c\d+$/.test(name);
}

/** One usable name for each cell of a header: trimmed, never empty, and distinct in any letter case. */
export function columnNames(header: readonly string[], log: ReadLog): string[] {
  const written = header.map((cell, index) => cell.trim() || unnamed(index));
  const taken = new Set(written.map((name) => name.toLowerCase()));
  const uses = new Map<string, number>();
  return written.map((name) => {
    const key = name.toLowerCase();
    let use = (uses.get(key) ?? 0) + 1;
    while (use > 1 && taken.has(`${key}_${use}`)) use++;
    uses.set(key, use);
    if (use === 1) return name;
    const message = `The header has the name ${name} more than once, so a later column is named ${name}_${use}.`;
    log.report({ severity: 'info', code: 'renamed-column', message });
    return `${name}_${use}`;
  });
}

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
