import { belowOrders, gem, pipelineOf, table } from '@gemline/gems/testing';
import type { Pipeline } from '@gemline/gems';
import { expect, it } from 'vitest';
import type { Job } from '../judge/protocol';
import type { SparkJudge } from '../judge/spark-judge';
import { verifyPipelines } from './verify-pipelines';

/** Verifies against a judge that answers each job with its place among all the jobs. */
async function verify(pipelines: Pipeline[]) {
  const batches: number[] = [];
  let place = 0;
  const runJobs = async (_: string, jobs: Job[]) => {
    batches.push(jobs.length);
    return jobs.map(() => ({ broken: `job ${place++}`, steps: [] }));
  };
  const cases = pipelines.map((pipeline) => ({ pipeline }));
  const verdicts = await verifyPipelines({ runJobs } as unknown as SparkJudge, cases, { language: 'python' });
  return { batches, verdicts };
}

const SMALL = belowOrders('Limit', { count: 1 });

it('sends Spark at most 100 pipelines at a time, and keeps each verdict in its place', async () => {
  const { batches, verdicts } = await verify([belowOrders('Filter', {}), ...Array(101).fill(SMALL)]);
  expect(batches).toEqual([100, 1]);
  expect(verdicts[0].status).toBe('not-run');
  expect(verdicts[101].difference?.message).toContain('job 100');
});

it('ends a batch once it holds 2,000,000 cells', async () => {
  const rows = Array.from({ length: 1_000 }, (_, index) => [index]);
  const large = pipelineOf([
    table('left', { a: 'int' }, rows),
    table('right', { b: 'int' }, rows),
    gem('pairs', 'Join', ['left', 'right'], { type: 'cross' }),
  ]);
  expect((await verify([SMALL, large, SMALL])).batches).toEqual([2, 1]);
});
