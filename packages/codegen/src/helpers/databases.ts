import type { Plan, ReadSpec, WriteSpec } from '@gemline/gems';
import type { JobContext } from '../context/job-context';
import { runtimeTextCode } from '../expressions/parameter-code';
import { atom, atomsIn, call, type Code, type Dialect, type Import, type Source, type Statement } from '../syntax';
import { render } from '../templates/render';

/** The object that holds the helpers in Scala. */
export const DATABASES = 'Databases';

const HELPERS = {
  python: { read: 'read_jdbc', write: 'write_jdbc' },
  scala: { read: `${DATABASES}.read`, write: `${DATABASES}.write` },
};

/** What the helpers define or use, which a gem's function must not hide. */
export const DATABASE_NAMES = {
  python: [
    ...Object.values(HELPERS.python),
    ...['jdbc_execute', 'jdbc_load', 'jdbc_options', 'jdbc_quote', 'jdbc_text'],
    ...['Exception', 'TIME_TYPES', 'ValueError', 'dict', 'enumerate', 're', 'uuid4'],
  ],
  scala: [DATABASES, 'Try', 'UUID'],
};

export function usesDatabase(node: Plan): boolean {
  if (node.kind === 'scan') return node.read.format === 'jdbc';
  return node.kind === 'write' && node.write.format === 'jdbc';
}

function optionsCode({ options }: ReadSpec | WriteSpec, job: JobContext): Code {
  return {
    kind: 'map',
    entries: Object.entries(options).map(([name, value]) => [job.dialect.string(name), runtimeTextCode(value, job)]),
  };
}

export function databaseReadCode(spec: ReadSpec, job: JobContext): Code {
  return call(atom(HELPERS[job.dialect.language].read), atom('spark'), optionsCode(spec, job));
}

export function databaseWriteCode(frame: Code, spec: WriteSpec, job: JobContext): Code {
  return call(atom(HELPERS[job.dialect.language].write), frame, job.dialect.string(spec.mode), optionsCode(spec, job));
}

function helpersIn(statements: readonly Statement[], { language }: Dialect): string[] {
  const atoms = atomsIn(statements);
  return Object.values(HELPERS[language]).filter((helper) => atoms.has(helper));
}

/** What a gem's file in a project imports from the helpers. */
export function databaseImports(statements: readonly Statement[], { dialect, packageName }: JobContext): Import[] {
  return helpersIn(statements, dialect).map((name) =>
    dialect.language === 'python'
      ? { module: `${packageName}.databases`, name }
      : { module: packageName, name: DATABASES },
  );
}

/** The helpers that `statements` call, and no others. */
export function databasesSource(statements: readonly Statement[], dialect: Dialect): Source | undefined {
  const used = helpersIn(statements, dialect);
  if (used.length === 0) return undefined;
  const { read, write } = HELPERS[dialect.language];
  const writes = used.includes(write);
  const isPython = dialect.language === 'python';
  const sql = isPython ? 'pyspark.sql' : 'org.apache.spark.sql';
  const uuid = isPython ? { module: 'uuid', name: 'uuid4' } : { module: 'java.util', name: 'UUID' };
  return {
    text: render(`${dialect.language}/databases`, { reads: used.includes(read), writes }).trimEnd(),
    imports: [
      { module: sql, name: 'DataFrame' },
      { module: sql, name: 'SparkSession' },
      isPython ? { module: 're' } : { module: 'scala.util', name: 'Try' },
      ...(writes ? [uuid] : []),
    ],
  };
}
