import { z } from 'zod';
import { pipelineParams } from './pipelines';
import type { Routes } from './route';

const runParams = z.object({ id: z.string() });
const kind = z
  .enum(['run', 'verify'])
  .describe('`run` takes the full data. `verify` compares the preview with Spark, and writes nothing.');
const language = z.enum(['python', 'scala']);

export const runRequestSchema = z.object({
  kind,
  language: language.default('python'),
  cluster: z.string().optional().describe("A name from the server's settings. Local Spark without it."),
  parameters: z.record(z.string(), z.string()).default({}),
  confirmed: z
    .array(z.string())
    .default([])
    .describe('The `risks` of a `confirmation-required` refusal, to accept them.'),
});
export type RunRequest = z.infer<typeof runRequestSchema>;

const runSummarySchema = z.object({
  id: z.string(),
  kind,
  language,
  cluster: z.string().optional(),
  revision: z.int(),
  isCurrent: z.boolean().describe('The pipeline has not changed since, but for positions, notes and its name.'),
  status: z.enum(['running', 'succeeded', 'failed', 'cancelled', 'lost']),
  startedAt: z.iso.datetime(),
  endedAt: z.iso.datetime().optional(),
  progress: z.object({ step: z.string(), fraction: z.number().optional() }).optional(),
  failure: z.object({ message: z.string(), gem: z.string().optional() }).optional(),
});
export type RunSummary = z.infer<typeof runSummarySchema>;

const runSchema = runSummarySchema.extend({ log: z.string().describe('Its end, when it is long.') });
export type Run = z.infer<typeof runSchema>;

const sparkSetupSchema = z.object({
  clusters: z.array(z.object({ name: z.string(), isConnect: z.boolean() })),
  missing: z
    .partialRecord(z.enum(['4', '3.5']), z.string())
    .describe('The command that installs each Spark that is missing.'),
});
export type SparkSetup = z.infer<typeof sparkSetupSchema>;

export const RUN_ROUTES = {
  getSparkSetup: {
    method: 'get',
    path: '/api/spark',
    summary: 'Say where pipelines can run',
    response: sparkSetupSchema,
  },
  startRun: {
    method: 'post',
    path: '/api/pipelines/:id/runs',
    summary: 'Run or verify the stored pipeline on Spark',
    params: pipelineParams,
    body: runRequestSchema,
    response: runSummarySchema,
    status: 202,
    errors: ['not-found', 'in-trash', 'confirmation-required', 'too-many'],
  },
  listRuns: {
    method: 'get',
    path: '/api/pipelines/:id/runs',
    summary: "List a pipeline's runs, the latest first",
    params: pipelineParams,
    response: z.array(runSummarySchema),
    errors: ['not-found', 'in-trash'],
  },
  getRun: {
    method: 'get',
    path: '/api/runs/:id',
    summary: 'Read a run and its log',
    params: runParams,
    response: runSchema,
    errors: ['not-found', 'in-trash'],
  },
  cancelRun: {
    method: 'post',
    path: '/api/runs/:id/cancel',
    summary: 'End a run and every process that it started. One that is over is left as it is',
    params: runParams,
    response: runSchema,
    errors: ['not-found', 'in-trash'],
  },
} as const satisfies Routes;
