import type { ReadSpec, WriteSpec } from '@gemline/gems';
import { planNodes, type JobContext } from '../context/job-context';
import { SQL_TEXT_CALL } from '../expressions/sql-code';
import { settingStatement } from '../operations/io-code';
import { inferredConditionsCanFail } from '../rewrites/fences';
import { assign, atom, atomsIn, member, method, type Statement } from '../syntax';
import type { GemFunction } from './gem-function';

/** Delta refuses to work without these, and Spark reads them only when a session starts. */
export const DELTA_SETTINGS = {
  'spark.sql.extensions': 'io.delta.sql.DeltaSparkSessionExtension',
  'spark.sql.catalog.spark_catalog': 'org.apache.spark.sql.delta.catalog.DeltaCatalog',
} as const;

const CATALOG_SETTING = 'spark.sql.catalogImplementation';

function readsAndWrites({ gems }: JobContext): (ReadSpec | WriteSpec)[] {
  return gems.flatMap(planNodes).flatMap((node): (ReadSpec | WriteSpec)[] => {
    if (node.kind === 'scan') return [node.read];
    return node.kind === 'write' ? [node.write] : [];
  });
}

/** Starts the session, with what the job's formats need. A setting in the code would override the submitter's. */
export function sessionStatement(job: JobContext): Statement {
  const { dialect, analysis, submittedSettings } = job;
  const accesses = readsAndWrites(job);
  const sparkSession = atom('SparkSession');
  const start = dialect.language === 'python' ? member(sparkSession, 'builder') : method(sparkSession, 'builder');
  let builder = method(start, 'appName', dialect.string(analysis.pipeline.name));

  if (accesses.some(({ format }) => format === 'delta')) {
    for (const [name, value] of Object.entries(DELTA_SETTINGS)) {
      if (submittedSettings.includes(name)) continue;
      builder = method(builder, 'config', dialect.string(name), dialect.string(value));
    }
  }
  // Without Hive's metastore, Spark forgets its tables when the job ends, while their folders stay.
  if (accesses.some(({ location }) => location.kind === 'table') && !submittedSettings.includes(CATALOG_SETTING)) {
    builder = method(builder, 'enableHiveSupport');
  }
  return assign('spark', method(builder, 'getOrCreate'));
}

/** Spark replaces `${...}` in SQL text with a setting or a variable, even inside quotes. */
function mayBeSubstituted({ body }: GemFunction): boolean {
  return [...atomsIn(body)].some((text) => text.includes('${') || SQL_TEXT_CALL.test(text));
}

/** The session settings under which Spark answers as the preview does. */
export function settingStatements(functions: readonly GemFunction[], job: JobContext): Statement[] {
  const { dialect, analysis } = job;
  const settings = {
    'spark.sql.ansi.enabled': 'true',
    'spark.sql.session.timeZone': analysis.timeZone,
    // Spark 4's default. Without it, Spark 3.5 fails on text that only its old parser would have read.
    ...(analysis.sparkVersion === '3.5' && { 'spark.sql.legacy.timeParserPolicy': 'CORRECTED' }),
    ...(functions.some(mayBeSubstituted) && { 'spark.sql.variable.substitute': 'false' }),
  };
  const statements = Object.entries(settings).map((setting) => settingStatement(setting, dialect));
  if (!inferredConditionsCanFail(job)) return statements;
  return [
    ...statements,
    dialect.comment('Spark would copy a condition across a join, to rows on which it can fail.'),
    settingStatement(['spark.sql.constraintPropagation.enabled', 'false'], dialect),
  ];
}
