import type { SparkJudge } from '../judge/spark-judge';
import { compareCase } from './compare-case';
import { prepareCase, type PreparedCase, type VerifyCase, type VerifyOptions } from './prepare-case';
import type { Verdict } from './verdict';

/** Each start of the Scala compiler costs as much as dozens of files. Both sides' rows are held for a whole batch. */
const BATCH = { cases: 100, cells: 2_000_000 };

function cellCount({ preview }: PreparedCase): number {
  return [...preview.results.values()].reduce((cells, { table }) => cells + table.rowCount * table.schema.length, 0);
}

/**
 * Runs each pipeline's exported code on Spark over the preview's sample, and compares every gem. No Target is called.
 * `judge` may be a function, which is called only once there is something to run.
 */
export async function verifyPipelines(
  judge: SparkJudge | (() => SparkJudge),
  cases: readonly VerifyCase[],
  options: VerifyOptions,
): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  const batch = new Map<number, PreparedCase>();
  let cells = 0;
  for (const [index, next] of cases.entries()) {
    const prepared = await prepareCase(next, options);
    if ('status' in prepared) verdicts[index] = prepared;
    else {
      batch.set(index, prepared);
      cells += cellCount(prepared);
    }
    const isDue = index === cases.length - 1 || batch.size >= BATCH.cases || cells >= BATCH.cells;
    if (!isDue || batch.size === 0) continue;

    const jobs = [...batch.values()].map(({ job }) => job);
    const results = await (typeof judge === 'function' ? judge() : judge).runJobs(options.language, jobs);
    [...batch].forEach(([place, waiting], position) => (verdicts[place] = compareCase(waiting, results[position])));
    batch.clear();
    cells = 0;
  }
  return verdicts;
}
