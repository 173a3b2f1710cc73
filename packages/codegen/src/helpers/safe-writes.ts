import { atom, atomsIn, call, type Code, type Dialect, type Import, type Source, type Statement } from '../syntax';
import { render } from '../templates/render';

const HELPERS = ['folder_files', 'table_files', 'protect_sources', 'write_table'] as const;
type Helper = (typeof HELPERS)[number];

/** The object that holds the helpers in Scala. */
export const SAFE_WRITES = 'SafeWrites';

function spelled(helper: Helper, dialect: Dialect): string {
  return dialect.language === 'python' ? helper : `${SAFE_WRITES}.${dialect.localName(helper)}`;
}

export function helperCall(helper: Helper, dialect: Dialect, ...args: Code[]): Code {
  return call(atom(spelled(helper, dialect)), ...args);
}

export function helpersIn(statements: readonly Statement[], dialect: Dialect): Helper[] {
  const atoms = atomsIn(statements);
  return HELPERS.filter((helper) => atoms.has(spelled(helper, dialect)));
}

/** The helpers that `statements` call, and no others. */
export function safeWritesSource(
  statements: readonly Statement[],
  overwritesTable: boolean,
  dialect: Dialect,
): Source | undefined {
  const used = helpersIn(statements, dialect);
  if (used.length === 0) return undefined;
  const [comparesFolder, comparesTable, compares, writesTable] = HELPERS.map((helper) => used.includes(helper));
  const unquotes = compares || overwritesTable;
  const isPython = dialect.language === 'python';
  const sql = isPython ? 'pyspark.sql' : 'org.apache.spark.sql';
  const needs: [boolean, Import][] = [
    [true, { module: sql, name: 'DataFrame' }],
    [compares, { module: sql, name: 'SparkSession' }],
    [writesTable, { module: sql, name: 'DataFrameWriter' }],
    [comparesFolder, { module: isPython ? 'pyspark.errors' : sql, name: 'AnalysisException' }],
    [compares, isPython ? { module: 'pathlib', name: 'Path' } : { module: 'java.io', name: 'File' }],
    [unquotes, isPython ? { module: 'urllib.parse', name: 'unquote' } : { module: 'java.net', name: 'URLDecoder' }],
    [unquotes && isPython, { module: 're' }],
  ];
  const facts = { compares, comparesFolder, comparesTable, writesTable, overwritesTable, unquotes };
  return {
    text: render(`${dialect.language}/safe-writes`, facts).trimEnd(),
    imports: needs.flatMap(([isNeeded, what]) => (isNeeded ? what : [])),
  };
}
