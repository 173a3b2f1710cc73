import { savedPipelineSchema } from '@gemline/gems/internal';
import { z } from 'zod';
import type { Routes } from './route';

const revision = z.int32().positive().describe('Starts at 1, and grows by 1 with each change.');

export const pipelineParams = z.object({ id: z.string() });

export const pipelineSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().optional(),
  gemCount: z.int(),
  revision,
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
  deletedAt: z.iso.datetime().optional().describe('Set while the pipeline is in the trash.'),
});
export type PipelineSummary = z.infer<typeof pipelineSummarySchema>;

export const storedPipelineSchema = pipelineSummarySchema.extend({ pipeline: savedPipelineSchema });
export type StoredPipeline = z.infer<typeof storedPipelineSchema>;

const warningsField = {
  warnings: z.array(z.string()).optional().describe('Set when secrets were taken out: where, and what to do.'),
};
export type Warnings = z.infer<z.ZodObject<typeof warningsField>>;

export const PIPELINE_ROUTES = {
  listPipelines: {
    method: 'get',
    path: '/api/pipelines',
    summary: 'List the pipelines, the last changed first',
    response: z.array(pipelineSummarySchema),
  },
  createPipeline: {
    method: 'post',
    path: '/api/pipelines',
    summary: 'Store a new pipeline. A name that is taken gets a number',
    body: z.object({ pipeline: savedPipelineSchema }),
    response: storedPipelineSchema.extend(warningsField),
    status: 201,
    errors: ['invalid-pipeline'],
  },
  importPipeline: {
    method: 'post',
    path: '/api/pipelines/import',
    summary: 'Store a pipeline file, sent as it is, as a new pipeline',
    body: 'text',
    response: storedPipelineSchema.extend(warningsField),
    status: 201,
    errors: ['invalid-pipeline'],
  },
  getPipeline: {
    method: 'get',
    path: '/api/pipelines/:id',
    summary: 'Read a pipeline',
    params: pipelineParams,
    response: storedPipelineSchema,
    errors: ['not-found', 'in-trash', 'invalid-pipeline'],
  },
  savePipeline: {
    method: 'put',
    path: '/api/pipelines/:id',
    summary: 'Save a pipeline, if it is still at the revision that the edit began from',
    params: pipelineParams,
    body: z.object({ revision, pipeline: savedPipelineSchema }),
    response: pipelineSummarySchema.extend(warningsField),
    errors: ['not-found', 'in-trash', 'conflict', 'invalid-pipeline'],
  },
  renamePipeline: {
    method: 'patch',
    path: '/api/pipelines/:id',
    summary: 'Rename a pipeline',
    params: pipelineParams,
    body: z.object({ name: z.string().trim().min(1) }),
    response: pipelineSummarySchema,
    errors: ['not-found', 'in-trash'],
  },
  duplicatePipeline: {
    method: 'post',
    path: '/api/pipelines/:id/duplicate',
    summary: 'Store a copy of a pipeline',
    params: pipelineParams,
    response: storedPipelineSchema,
    status: 201,
    errors: ['not-found', 'in-trash'],
  },
  downloadPipeline: {
    method: 'get',
    path: '/api/pipelines/:id/download',
    summary: 'Download a pipeline as NAME.pipeline.json',
    params: pipelineParams,
    response: 'bytes',
    errors: ['not-found', 'in-trash'],
  },
  trashPipeline: {
    method: 'delete',
    path: '/api/pipelines/:id',
    summary: 'Move a pipeline to the trash',
    params: pipelineParams,
    errors: ['not-found', 'in-trash'],
  },
} as const satisfies Routes;
