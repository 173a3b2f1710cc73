import type { Language } from '@gemline/codegen';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { installSpark } from '../../apps/api/src/spark';
import { libraryJars } from '../../apps/api/src/spark/setup/libraries';
import { DELTA_SETTINGS } from '../../packages/codegen/src/job/session';

export interface WholeJob {
  readonly language: Language;
  readonly code: string;
  readonly arguments: readonly string[];
  /** Spark SQL to run before the job, and queries to answer after it. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface WholeJobResult {
  readonly failure: string | null;
  /** For each query, its rows as sorted `a,b` lines. */
  readonly answers: string[][];
}

/** Runs each job's `pipeline` in `folder`. Delta and Hive must be set when a session starts, so the shared one will not do. */
export async function runWholeJobs(
  jobs: readonly WholeJob[],
  folder: string,
  drivers: readonly string[],
  secrets: Readonly<Record<string, string>>,
): Promise<WholeJobResult[]> {
  const { python, environment } = installSpark();
  const jars = [...libraryJars('delta', '4', () => {}), ...drivers];
  const settings = {
    ...DELTA_SETTINGS,
    'spark.sql.catalogImplementation': 'hive',
    'spark.databricks.delta.snapshotPartitions': '1',
    'spark.sql.codegen.wholeStage': 'false',
  };
  writeFileSync(path.join(folder, 'request.json'), JSON.stringify({ jobs, jars, settings }));
  const judge = path.join(import.meta.dirname, '../../apps/api/src/spark/judge');
  await promisify(execFile)(python, ['-B', path.join(import.meta.dirname, 'whole_jobs.py')], {
    cwd: folder,
    env: { ...environment, ...secrets, PYTHONPATH: judge },
  });
  return JSON.parse(readFileSync(path.join(folder, 'results.json'), 'utf8')) as WholeJobResult[];
}
