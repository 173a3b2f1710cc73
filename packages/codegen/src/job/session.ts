import type { ReadSpec, WriteSpec } from '@gemline/gems';
import { atom, member, method } from '../syntax/code';
import { assign, type Statement } from '../syntax/statement';
import type { JobContext } from './job-context';
import { planNodes } from './plan-nodes';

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
