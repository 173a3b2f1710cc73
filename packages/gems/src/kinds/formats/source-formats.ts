/** The formats that the preview reads. */
export type FileFormat = 'csv' | 'json' | 'parquet' | 'xlsx';

export type SourceFormat = FileFormat | 'orc' | 'delta' | 'table' | 'jdbc';

export const FORMAT_LABELS: Readonly<Record<SourceFormat, string>> = {
  csv: 'CSV',
  json: 'JSON',
  parquet: 'Parquet',
  xlsx: 'Excel',
  orc: 'ORC',
  delta: 'Delta',
  table: 'Catalog table',
  jdbc: 'JDBC',
};

const OTHER_NAMES = new Map<string, SourceFormat>([
  ['tsv', 'csv'],
  ['tab', 'csv'],
  ['psv', 'csv'],
  ['jsonl', 'json'],
  ['ndjson', 'json'],
  ['parq', 'parquet'],
  ['xlsm', 'xlsx'],
  ['excel', 'xlsx'],
  ['catalog', 'table'],
]);

export function formatNamed(name: string): SourceFormat | undefined {
  const lower = name.trim().toLowerCase();
  return Object.hasOwn(FORMAT_LABELS, lower) ? (lower as SourceFormat) : OTHER_NAMES.get(lower);
}

/** In lower case, and looking past `.gz`. */
export function extensionOf(path: string): string {
  return /\.(\w+?)(?:\.gz)?\/?$/i.exec(path)?.[1].toLowerCase() ?? '';
}

export function isFileFormat(format: SourceFormat | undefined): format is FileFormat {
  return format === 'csv' || format === 'json' || format === 'parquet' || format === 'xlsx';
}

/** Its `path` names a table, not a file. */
export function isTableFormat(format: string | undefined): boolean {
  return format === 'table' || format === 'jdbc';
}

export function formatOfPath(path: string): SourceFormat | undefined {
  const format = formatNamed(extensionOf(path));
  return isTableFormat(format) ? undefined : format;
}

export function isUri(path: string): boolean {
  return /^[a-z][a-z0-9+.-]+:\/|^jdbc:/i.test(path);
}

const SEPARATORS = new Map([
  ['tsv', '\t'],
  ['tab', '\t'],
  ['psv', '|'],
]);

/** The separator that a format's name or a file's extension stands for, where that is no comma. */
export function separatorNamed(name: string): string | undefined {
  return SEPARATORS.get(name.trim().toLowerCase());
}
