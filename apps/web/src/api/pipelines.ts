import type {
  Example,
  PipelineSummary,
  Run,
  RunRequest,
  RunSummary,
  SparkSetup,
  StoredPipeline,
  Version,
  VersionSummary,
  Warnings,
} from '@gemline/api';
import { parseStoredPipeline, type Pipeline } from '@gemline/gems/internal';
import { apiUrl, request } from './request';

const pipelinePath = (id: string): string => `/pipelines/${encodeURIComponent(id)}`;

/** The server sends a gem that it cannot read as it was saved, and the editor needs a placeholder for it. */
export function restored<Holder extends { pipeline: Pipeline }>(holder: Holder): Holder {
  return { ...holder, pipeline: parseStoredPipeline(holder.pipeline).pipeline ?? holder.pipeline };
}

export const pipelinesApi = {
  list: (): Promise<PipelineSummary[]> => request('GET', '/pipelines'),
  get: (id: string): Promise<StoredPipeline> => request<StoredPipeline>('GET', pipelinePath(id)).then(restored),
  create: (pipeline: Pipeline): Promise<StoredPipeline> => request('POST', '/pipelines', { json: { pipeline } }),
  import: (text: string): Promise<StoredPipeline & Warnings> => request('POST', '/pipelines/import', { text }),
  save: (id: string, revision: number, pipeline: Pipeline, signal?: AbortSignal): Promise<PipelineSummary & Warnings> =>
    request('PUT', pipelinePath(id), { json: { revision, pipeline }, signal }),
  rename: (id: string, name: string): Promise<PipelineSummary> =>
    request('PATCH', pipelinePath(id), { json: { name } }),
  duplicate: (id: string): Promise<StoredPipeline> => request('POST', `${pipelinePath(id)}/duplicate`),
  trash: (id: string): Promise<void> => request('DELETE', pipelinePath(id)),
  downloadUrl: (id: string): string => apiUrl(`${pipelinePath(id)}/download`),
};

export const versionsApi = {
  list: (id: string): Promise<VersionSummary[]> => request('GET', `${pipelinePath(id)}/versions`),
  get: (id: string, revision: number): Promise<Version> =>
    request<Version>('GET', `${pipelinePath(id)}/versions/${revision}`).then(restored),
  restore: (id: string, revision: number): Promise<StoredPipeline> =>
    request<StoredPipeline>('POST', `${pipelinePath(id)}/versions/${revision}/restore`).then(restored),
};

export const trashApi = {
  list: (): Promise<PipelineSummary[]> => request('GET', '/trash'),
  restore: (id: string): Promise<PipelineSummary> => request('POST', `/trash/${encodeURIComponent(id)}/restore`),
  purge: (id: string): Promise<void> => request('DELETE', `/trash/${encodeURIComponent(id)}`),
};

export const examplesApi = {
  list: (): Promise<Example[]> => request('GET', '/examples'),
  open: (id: string): Promise<StoredPipeline> => request('POST', `/examples/${encodeURIComponent(id)}/open`),
};

const runsPath = (pipelineId: string): string => `/pipelines/${encodeURIComponent(pipelineId)}/runs`;

export const runsApi = {
  setup: (): Promise<SparkSetup> => request('GET', '/spark'),
  list: (pipelineId: string): Promise<RunSummary[]> => request('GET', runsPath(pipelineId)),
  start: (pipelineId: string, json: RunRequest): Promise<RunSummary> => request('POST', runsPath(pipelineId), { json }),
  get: (id: string): Promise<Run> => request('GET', `/runs/${id}`),
  cancel: (id: string): Promise<Run> => request('POST', `/runs/${id}/cancel`),
};
