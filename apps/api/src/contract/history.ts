import { savedPipelineSchema } from '@gemline/gems/internal';
import { z } from 'zod';
import { pipelineParams, pipelineSummarySchema, storedPipelineSchema } from './pipelines';
import type { Routes } from './route';

const versionParams = pipelineParams.extend({ revision: z.coerce.number().pipe(z.int32().positive()) });

const versionSummarySchema = z.object({
  revision: z.int(),
  name: z.string(),
  gemCount: z.int(),
  savedAt: z.iso.datetime(),
  restoredFrom: z.int().optional().describe('The revision that this one brought back.'),
});
export type VersionSummary = z.infer<typeof versionSummarySchema>;

const versionSchema = versionSummarySchema.extend({ pipeline: savedPipelineSchema });
export type Version = z.infer<typeof versionSchema>;

export const HISTORY_ROUTES = {
  listVersions: {
    method: 'get',
    path: '/api/pipelines/:id/versions',
    summary: 'List the kept versions of a pipeline, the current one first',
    params: pipelineParams,
    response: z.array(versionSummarySchema),
    errors: ['not-found', 'in-trash'],
  },
  getVersion: {
    method: 'get',
    path: '/api/pipelines/:id/versions/:revision',
    summary: 'Read a version',
    params: versionParams,
    response: versionSchema,
    errors: ['not-found', 'in-trash'],
  },
  restoreVersion: {
    method: 'post',
    path: '/api/pipelines/:id/versions/:revision/restore',
    summary: 'Save a version again as the newest. The one that it replaces stays in the history',
    params: versionParams,
    response: storedPipelineSchema,
    errors: ['not-found', 'in-trash'],
  },
} as const satisfies Routes;

export const TRASH_ROUTES = {
  listTrash: {
    method: 'get',
    path: '/api/trash',
    summary: 'List the deleted pipelines, the last deleted first',
    response: z.array(pipelineSummarySchema),
  },
  restorePipeline: {
    method: 'post',
    path: '/api/trash/:id/restore',
    summary: 'Take a pipeline out of the trash',
    params: pipelineParams,
    response: pipelineSummarySchema,
    errors: ['not-found'],
  },
  purgePipeline: {
    method: 'delete',
    path: '/api/trash/:id',
    summary: 'Delete a pipeline in the trash, and its history, for good',
    params: pipelineParams,
    errors: ['not-found'],
  },
} as const satisfies Routes;
